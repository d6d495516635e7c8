package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UpstreamPackumentTest {
    private static final byte[] TARBALL = "tarball".getBytes(UTF_8);

    private static UpstreamPackument packument() throws IOException {
        return UpstreamPackument.read("ui", new ByteArrayInputStream("""
                {"readme": {"versions": {"9.0.0": {}}},
                 "versions": {"2.10.0": {"deprecated": "Broken"}, "2.9.3": {"deprecated": false}, "1.0.0": {}, "3.0.0-beta.1": {},
                              "3.0.0-beta.2": {}, "0.4.0rc1": {}, "0.1.0": null, "2.9.2": {}},
                 "time": {"2.10.0": "2025-06-01T10:00:00.000Z", "2.9.3": "yesterday", "unpublished": {}},
                 "dist-tags": {"latest": "2.9.3", "next": "3.0.0-beta.2"}}""".getBytes(UTF_8)));
    }

    @ParameterizedTest
    @CsvSource({
        "*, 1.0.0 2.9.2 2.9.3 2.10.0",
        ">=2.9.3, 2.9.3 2.10.0",
        ">= 2.9.3 <2.10, 2.9.3",
        "^2.9.2, 2.9.2 2.9.3 2.10.0",
        "~2.9.0, 2.9.2 2.9.3",
        "2, 2.9.2 2.9.3 2.10.0",
        "2.9.x || 1.0.0, 1.0.0 2.9.2 2.9.3",
        "1.0.0 - 2.9.2, 1.0.0 2.9.2",
        "v2.9.2, 2.9.2",
        "latest, 2.9.3",
        "next, 3.0.0-beta.2",
        ">=3.0.0-0, 3.0.0-beta.1 3.0.0-beta.2",
        "^4, ''"
    })
    void aRangeMatchesAsInNpmLowestFirst(String range, String versions) throws IOException {
        assertThat(packument().matching(range).stream()
                        .map(UpstreamVersion::version)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(versions);
    }

    @ParameterizedTest
    @ValueSource(strings = {"beta", "file:../x", "newest 2", ">=99999999999999999999"})
    void whatIsNoRangeIsRefused(String range) {
        assertThatThrownBy(() -> packument().matching(range)).hasMessageContaining("neither a range");
    }

    @Test
    void aVersionHasItsTimeAndDeprecation() throws IOException {
        List<UpstreamVersion> versions = packument().matching(">=2.9.3");
        assertThat(versions).extracting(UpstreamVersion::deprecation).containsExactly(null, "Broken");
        assertThat(versions)
                .extracting(UpstreamVersion::time)
                .containsExactly(Optional.empty(), Optional.of(Instant.parse("2025-06-01T10:00:00Z")));
    }

    @Test
    void theStrongestHashDecides() {
        String shasum = HexFormat.of().formatHex(Hashes.digest("SHA-1", TARBALL));
        ObjectNode dist = Json.object();
        assertThat(Integrity.of(dist).algorithm()).isEmpty();
        assertThat(Integrity.of(dist.put("shasum", shasum)).contradicts(TARBALL))
                .isFalse();
        assertThat(Integrity.of(dist).contradicts(new byte[1])).isTrue();
        assertThat(Integrity.of(dist.put("integrity", Packages.integrityOf(new byte[1])))
                        .contradicts(TARBALL))
                .isTrue();
        assertThat(Integrity.of(dist.put("integrity", "md5-x " + Packages.integrityOf(TARBALL) + "?a"))
                        .contradicts(TARBALL))
                .isFalse();
    }
}
