package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The hashes that someone states of a tarball, in the form of Subresource Integrity. */
public record Integrity(String hashes) {
    /** Strongest first. */
    private static final List<String> ALGORITHMS = List.of("sha512", "sha384", "sha256", "sha1");

    /** From the {@code dist} of a version in a packument. */
    public static Integrity of(JsonNode dist) {
        String shasum = dist.path("shasum").asText("");
        String older = shasum.matches("\\p{XDigit}{40}")
                ? " sha1-" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(shasum))
                : "";
        return new Integrity(dist.path("integrity").asText("") + older);
    }

    /** The strongest algorithm that there is a hash for, if there is any. */
    public Optional<String> algorithm() {
        return ALGORITHMS.stream()
                .filter(algorithm -> !stated(algorithm).isEmpty())
                .findFirst();
    }

    /** Whether the bytes lack the strongest hash. */
    public boolean contradicts(byte[] bytes) {
        return algorithm()
                .filter(algorithm -> !stated(algorithm)
                        .contains(Base64.getEncoder()
                                .encodeToString(Hashes.digest(algorithm.replace("sha", "SHA-"), bytes))))
                .isPresent();
    }

    private List<String> stated(String algorithm) {
        return Stream.of(hashes.split("\\s+", -1))
                .filter(hash -> hash.startsWith(algorithm + "-"))
                .map(hash -> hash.substring(algorithm.length() + 1).replaceFirst("\\?.*", ""))
                .toList();
    }
}
