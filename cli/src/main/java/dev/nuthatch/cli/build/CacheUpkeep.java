package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.stage.BuildCaches;
import dev.nuthatch.cli.host.Amounts;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.cache.CacheLimits;
import dev.nuthatch.common.cache.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Keeps the command's cache folder within its limits. */
public final class CacheUpkeep {
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
    /** The folder of a library in daily use never gets old, and gains with each edit. It starts again at this share of the limit. */
    private static final int LIBRARY_SHARE = 4;

    private CacheUpkeep() {}

    /** Sweeps if that was last done a day ago. A fault is a warning, since the command itself has done its work. */
    public static void whenDue(PrintWriter err) {
        Path cache = Folders.cache();
        try {
            if (Files.isDirectory(cache) && Files.isWritable(cache)) {
                whenDue(cache, limits())
                        .forEach(problem -> err.println("warning: the cache was not swept: " + problem));
            }
        } catch (IOException | Failure e) {
            err.println("warning: the cache was not swept: " + e.getMessage());
        }
    }

    private static CacheLimits limits() {
        return CacheLimits.of(
                Amounts.time("NUTHATCH_CACHE_LIFE", CacheLimits.USUAL_LIFE),
                Amounts.mebibytes("NUTHATCH_CACHE_MIB", CacheLimits.USUAL_MIB));
    }

    /** Gives the problems. A new cache is not due, so one that a CI job throws away is never swept. */
    static List<String> whenDue(Path cache, CacheLimits limits) throws IOException {
        Path stamp = cache.resolve("swept");
        long last = stamp.toFile().lastModified();
        long pause = Math.min(LONGEST_PAUSE.toMillis(), limits.life().toMillis() / 2);
        if (System.currentTimeMillis() - last < pause) {
            return List.of();
        }
        Files.writeString(stamp, "\n");
        if (last == 0) {
            return List.of();
        }
        Sweep sweep = new Sweep(limits);
        BuildCaches.addShared(sweep, cache);
        sweep.memo(cache.resolve("packages"));
        Sweep.foldersIn(cache.resolve("libraries"), "[0-9a-f]{16}").forEach(root -> add(sweep, new LibraryCache(root)));
        return sweep.run().problems();
    }

    private static void add(Sweep sweep, LibraryCache library) {
        sweep.folder(library.work(), sweep.limits().bytes() / LIBRARY_SHARE);
        sweep.folder(library.dev(), sweep.limits().bytes() / LIBRARY_SHARE);
        // The list of outputs keeps a build from taking them for sources, and so stays while any of them does.
        if (Stream.concat(
                        Stream.of(library.work(), library.dev()),
                        library.outputs().stream().map(OutputFolder::folder))
                .noneMatch(Files::exists)) {
            sweep.folderByAge(library.root());
        }
    }
}
