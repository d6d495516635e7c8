package dev.nuthatch.bundle.stage;

import dev.nuthatch.common.blob.Tree;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What to build.
 *
 * @param workspace any text that is the same for builds of one library, which then share their unchanged work
 * @param version the package's version
 * @param release whether that version comes from a tag, and so should be the one in {@code package.json}
 * @param docs doc-converter's output for the same source. It is asked for late, so it may still be in the making
 */
public record BundleRequest(
        String workspace, String version, boolean release, Set<Part> parts, Tree source, Supplier<Tree> docs) {
    public enum Part {
        /** The components' records, and the drift of their docs. */
        RECORDS,
        /** The packages. They need the records. */
        PACKAGE,
        DEMOS;

        public static final Set<Part> ALL = Set.of(values());
    }

    boolean wants(Part part) {
        return parts.contains(part);
    }
}
