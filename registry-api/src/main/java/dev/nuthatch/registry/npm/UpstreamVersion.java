package dev.nuthatch.registry.npm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the upstream registry says of one version of a package.
 *
 * @param publishedAt in ISO 8601, as the registry wrote it
 */
public record UpstreamVersion(
        String name,
        String version,
        String tarball,
        Integrity integrity,
        @Nullable String publishedAt,
        @Nullable String deprecation) {
    static UpstreamVersion of(String name, String version, JsonNode manifest, @Nullable String publishedAt) {
        String deprecation = requireNonNullElse(manifest.path("deprecated").textValue(), "");
        return new UpstreamVersion(
                name,
                version,
                manifest.at("/dist/tarball").asText(""),
                Integrity.of(manifest.path("dist")),
                publishedAt,
                deprecation.isBlank() ? null : deprecation.replace('\0', ' '));
    }

    /** Empty if the registry gives no time that can be read. */
    public Optional<Instant> time() {
        try {
            return Optional.ofNullable(publishedAt)
                    .filter(text -> text.matches("\\d{4}-.*"))
                    .map(Instant::parse);
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }
}
