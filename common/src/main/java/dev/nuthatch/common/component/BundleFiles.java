package dev.nuthatch.common.component;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;

/** The paths in bundle-builder's output tree. */
public final class BundleFiles {
    /** The folder of the unpacked package. */
    public static final String PACKAGE = "package";

    public static final String TARBALL = "package.tgz";
    /** An array of {@link Component}. */
    public static final String COMPONENTS = "components.json";
    /** An object from each component's name to a hash of its own sources and the private modules that it uses. */
    public static final String FINGERPRINTS = "fingerprints.json";

    /** By component, the definitions of the types that its members name, as source text by name. */
    public static final String TYPES = "types.json";

    /** An array of the named exports of the package's root. */
    public static final String EXPORTS = "exports.json";

    /** A {@link Declared}. A change to the reader that would show in a diff raises the number, and releases are read again. */
    public static final String DECLARED = "declared-3.json.gz";

    /** The folder of each component's {@link Signature}, which keeps its blob in use. */
    public static final String SIGNATURES = "signatures";

    /** In a local build's output only: all that a diff compares. */
    public static final String API = "api.json";

    /** The folder of the compiled demos: a script for each, named by its id, and what they share. */
    public static final String DEMOS = "demos";

    /** Names the framework. It is there if the demos' shared script can run a playground and edited demos. */
    public static final String LIVE = DEMOS + "/live.json";

    private BundleFiles() {}

    /** The folder of each package in a bundle: {@link #PACKAGE}, and for a variant, that with a hyphen and its name. Its tarball is that with {@code .tgz}. */
    public static List<String> packages(Tree bundle) {
        return bundle.files().keySet().stream()
                .filter(path -> path.matches(PACKAGE + "(-\\w+)?\\.tgz"))
                .map(TreePaths::withoutExtension)
                .sorted()
                .toList();
    }
}
