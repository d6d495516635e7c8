package dev.nuthatch.registry.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.registry.web.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class NpmDocumentTest {
    private static final String SAMPLE = """
            {"_attachments": {"ui-1.0.0.sigstore": {"data": "{}"}, "ui-1.0.0.tgz": {"length": 4, "data": "\\/\\/79AQ=="}},
             "dist-tags": {"next": "1.0.0"}, "versions": {"1.0.0": {"name": "ui"}}}""";

    private final ByteArrayOutputStream tarball = new ByteArrayOutputStream();

    private NpmDocument read(String json) {
        return NpmDocument.read(new ByteArrayInputStream(json.getBytes(UTF_8)), tarball);
    }

    @Test
    void theTarballIsWrittenOutAndTheRestIsKept() {
        NpmDocument document = read(SAMPLE);
        assertThat(tarball.toByteArray()).containsExactly(0xff, 0xfe, 0xfd, 1);
        assertThat(document.version()).isEqualTo("1.0.0");
        assertThat(document.distTag()).contains("next");
        assertThat(document.hasProvenance()).isTrue();
        assertThat(read("{\"versions\": {}, \"_attachments\": {}}").hasTarball())
                .isFalse();
    }

    @Test
    void aBodyWithNoEndIsRefusedAtTheLimit() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'A';
            }

            @Override
            public int read(byte[] into, int from, int count) {
                Arrays.fill(into, from, from + count, (byte) read());
                return count;
            }
        };
        InputStream start = new ByteArrayInputStream("{\"_attachments\": {\"a.tgz\": {\"data\": \"".getBytes(UTF_8));
        assertThatThrownBy(() ->
                        NpmDocument.read(new SequenceInputStream(start, endless), OutputStream.nullOutputStream()))
                .hasMessage("The tarball is larger than the limit of 64 MiB");
    }

    @Test
    void aDamagedBodyIsReadOrRefusedAndNothingElse() {
        assertThatThrownBy(() -> read(SAMPLE.replace("79AQ", "7!AQ"))).hasMessageContaining("not valid Base64");
        Mutator.fuzz(2000, List.of("null", "[]", "{}", "\"", "="), random -> {
            try {
                NpmDocument document = read(random.below(2) == 0 ? random.mutate(SAMPLE) : random.mutateJson(SAMPLE));
                assertThat(document.integrity().contradicts(tarball.toByteArray()))
                        .isFalse();
                document.distTag().ifPresent(tag -> assertThat(tag).isNotEmpty());
            } catch (Problem refused) {
                assertThat(refused).message().isNotBlank();
            }
        });
    }
}
