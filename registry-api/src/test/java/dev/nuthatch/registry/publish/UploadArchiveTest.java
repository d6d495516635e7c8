package dev.nuthatch.registry.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class UploadArchiveTest {
    private record Limits(int pushMib, int unpackedMib, int files, int queuedBuilds)
            implements RegistrySettings.Limits {}

    private final BlobStore blobs = BlobStore.inMemory();
    private final ByteArrayOutputStream tarball = new ByteArrayOutputStream();

    private Tree take(byte[] sent) throws IOException {
        try (Spool spool = new Spool()) {
            try (OutputStream out = spool.write()) {
                out.write(sent);
            }
            UploadArchive archive = new UploadArchive(spool, new Limits(1, 1, 8, 1));
            Tree source = archive.check(tarball).source();
            archive.storeIn(blobs);
            return source;
        }
    }

    private static TarFixture sample() {
        return new TarFixture().file("source/package.json", "{}").file("package.tgz", "given");
    }

    @Test
    void filesAndLinksAreStoredAndInstalledPackagesAreNot() throws IOException {
        Tree source = take(sample().header('5', "source/docs/", 0, "")
                .pax('x', "path", "source/docs/按钮.md")
                .file("source/short", "# 按钮")
                .header('2', "source/README.md", 0, "docs/按钮.md")
                .file("source/" + GivenPackage.PATH, "planted")
                .file("source/.git/config", "")
                .tgz());
        assertThat(source.files()).containsOnlyKeys("package.json", "docs/按钮.md");
        assertThat(new SourceTree(blobs, source).text("README.md")).isEqualTo("# 按钮");
        assertThat(tarball.toString(UTF_8)).isEqualTo("given");
    }

    static Stream<Arguments> refused() {
        byte[] whole = sample().tgz();
        TarFixture many = sample();
        IntStream.range(0, 7).forEach(i -> many.file("source/" + i, ""));
        return Stream.of(
                Arguments.of(new byte[0], "not a whole gzipped tar"),
                Arguments.of(Arrays.copyOf(whole, whole.length - 4), "not a whole gzipped tar"),
                Arguments.of(sample().file("other.txt", "").tgz(), "It has other.txt"),
                Arguments.of(sample().file("package.tgz", "").tgz(), "may have one package.tgz"),
                Arguments.of(
                        sample().header('1', "source/a", 0, "source/package.json")
                                .tgz(),
                        "It has source/a"),
                Arguments.of(sample().file("source/../a", "").tgz(), "invalid-path"),
                Arguments.of(sample().file("source/package.json/a", "").tgz(), "both a file and a folder"),
                Arguments.of(sample().header('0', "source/big", 2 << 20, "").tgz(), "NUTHATCH_LIMITS_UNPACKED_MIB"),
                Arguments.of(sample().pax('x', "path", "a".repeat(1 << 20)).tgz(), "header that is too long"),
                Arguments.of(many.tgz(), "NUTHATCH_LIMITS_FILES"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("refused")
    void aBadArchiveIsRefusedAndLeavesNothing(byte[] sent, String cause) {
        assertThatThrownBy(() -> take(sent)).hasMessageContaining(cause);
        assertThat(blobs.hashes()).isEmpty();
    }

    @Test
    void aDamagedArchiveIsTakenWholeOrRefused() {
        Mutator.fuzz(300, List.of(), random -> {
            try {
                assertThat(take(Gzip.of(random.mutate(sample().tar()))).files().values())
                        .allMatch(blobs::has);
            } catch (Problem | LibraryException refused) {
                assertThat(refused).message().isNotBlank();
            }
        });
    }
}
