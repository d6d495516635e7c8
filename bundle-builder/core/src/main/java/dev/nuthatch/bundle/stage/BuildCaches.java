package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.common.cache.Sweep;
import java.nio.file.Path;

/** Tells a {@link Sweep} what a {@link BundleBuilder} keeps. Only names that Nuthatch gives are matched. */
public final class BuildCaches {
    /** npm's cache cannot be thinned while it may be read, so it is emptied when it has this share of the limit. */
    private static final int NPM_SHARE = 4;

    private BuildCaches() {}

    /** The compilers, the installed dependencies, and npm's cache if it is kept here and is not the user's own. */
    public static void addShared(Sweep sweep, Path cacheFolder) {
        for (Path toolchain : Sweep.foldersIn(cacheFolder.resolve("toolchain"), "[0-9a-f]{16}")) {
            Sweep.foldersIn(toolchain, "worker-[0-9a-f]{16}").forEach(sweep::folderByAge);
            sweep.folderByAge(toolchain);
        }
        Sweep.foldersIn(cacheFolder.resolve("dependencies"), "[0-9a-f]{24}").forEach(sweep::folder);
        sweep.memo(cacheFolder.resolve("dependencies/on-demand"));
        sweep.folder(Toolchain.npmCacheIn(cacheFolder), sweep.limits().bytes() / NPM_SHARE);
    }

    /** Each library's files. */
    public static void addWorkspaces(Sweep sweep, Path workFolder) {
        Sweep.foldersIn(workFolder.resolve("workspaces"), "[0-9a-f]{16}.*").forEach(sweep::folder);
    }
}
