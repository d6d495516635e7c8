package dev.nuthatch.bundle.stage;

import dev.nuthatch.common.blob.Tree;

/**
 * What to build.
 *
 * @param workspace any text that is the same for builds of one library, which then share their unchanged work
 * @param version the package's version
 * @param release whether that version comes from a tag, and so should be the one in {@code package.json}
 * @param demos whether to compile the demos, which only a site needs
 * @param docs doc-converter's output for the same source
 */
public record BundleRequest(String workspace, String version, boolean release, boolean demos, Tree source, Tree docs) {}
