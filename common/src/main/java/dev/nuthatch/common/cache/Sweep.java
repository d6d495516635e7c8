package dev.nuthatch.common.cache;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * One pass that brings caches within their limits. Name the entries, and then {@link #run} it. A folder is removed whole, and
 * never while it has a {@link Lease}. Links are not followed.
 */
public final class Sweep {
    private static final String DISCARDED = ".discarded";
    private static final String SIZE = ".size";
    /** The files beside a folder that go with it. The last holds a work folder's state. */
    private static final List<String> COMPANIONS = List.of(FolderLock.SUFFIX, SIZE, ".json");
    /** Most file systems give a file whole blocks of this size. */
    private static final int BLOCK = 4096;

    /** {@code problems} has a line for each entry that could not be looked at or removed. */
    public record Outcome(int removed, long bytesKept, List<String> problems) {}

    /** {@code used} is in milliseconds. An entry with no bytes goes only by age. */
    private record Entry(Path path, boolean folder, long used, long bytes, boolean tooLarge) {}

    /** What a folder held when it had last been used at that time. */
    record Measured(long used, long bytes) {}

    private final CacheLimits limits;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    public Sweep(CacheLimits limits) {
        this.limits = limits;
    }

    public CacheLimits limits() {
        return limits;
    }

    /** The folders in {@code parent} whose names match, also those of which only a lock is left. */
    public static List<Path> foldersIn(Path parent, String names) {
        return childrenOf(parent)
                .flatMap(child -> {
                    String name = child.getFileName().toString();
                    return isFolder(child)
                            ? Stream.of(name)
                            : Stream.of(Lease.SUFFIX, FolderLock.SUFFIX)
                                    .filter(name::endsWith)
                                    .map(suffix -> name.substring(0, name.length() - suffix.length()));
                })
                .filter(name -> name.matches(names))
                .distinct()
                .map(parent::resolve)
                .toList();
    }

    /** A folder that goes by age or to make room. */
    public void folder(Path folder) {
        folder(folder, Long.MAX_VALUE);
    }

    /** The same, and it also goes once it alone has more than {@code mostBytes}. */
    public void folder(Path folder, long mostBytes) {
        add(folder, true, mostBytes);
    }

    /** A folder that goes only by age, and does not count towards the size. */
    public void folderByAge(Path folder) {
        add(folder, false, Long.MAX_VALUE);
    }

    /** The files of a {@link Memo}, and those that a crash left half written. */
    public void memo(Path folder) {
        childrenOf(folder)
                .filter(file ->
                        file.getFileName().toString().matches("[0-9a-f]{64}|\\.draft-[0-9a-f]+") && !isFolder(file))
                .forEach(
                        file -> entries.add(new Entry(file, false, file.toFile().lastModified(), sizeOf(file), false)));
    }

    private void add(Path folder, boolean counts, long mostBytes) {
        // What a sweep that was killed had moved aside.
        delete(folder.resolveSibling(DISCARDED));
        if (Stream.of("", Lease.SUFFIX, FolderLock.SUFFIX).noneMatch(suffix -> Files.exists(beside(folder, suffix)))) {
            return;
        }
        try {
            // This notes a use that is going on. A folder from before leases gets its first, and so a whole life from
            // now.
            Lease.ifUnused(folder, () -> false);
            long used = lastUse(folder);
            long bytes = counts ? measure(folder, used) : 0;
            entries.add(new Entry(folder, true, used, bytes, bytes > mostBytes));
        } catch (IOException | UncheckedIOException e) {
            problems.add(folder + ": " + e);
        }
    }

    public Outcome run() {
        long before = Instant.now().minus(limits.life()).toEpochMilli();
        long bytes = entries.stream().mapToLong(Entry::bytes).sum();
        int removed = 0;
        entries.sort(Comparator.comparing((Entry entry) -> !entry.tooLarge()).thenComparingLong(Entry::used));
        for (Entry entry : entries) {
            boolean unwanted =
                    entry.tooLarge() || entry.used() < before || (bytes > limits.bytes() && entry.bytes() > 0);
            try {
                if (unwanted && (entry.folder() ? remove(entry) : Files.deleteIfExists(entry.path()))) {
                    bytes -= entry.bytes();
                    removed++;
                }
            } catch (IOException e) {
                problems.add(entry.path() + ": " + e);
            }
        }
        return new Outcome(removed, bytes, List.copyOf(problems));
    }

    /** The folder is first moved aside, so that nobody finds half of it. */
    private static boolean remove(Entry entry) throws IOException {
        Path folder = entry.path();
        // It may have gone with a folder above it.
        if (lastUse(folder) == 0) {
            return false;
        }
        Path discarded = folder.resolveSibling(DISCARDED);
        boolean removed = Lease.ifUnused(folder, () -> {
            if (lastUse(folder) != entry.used() && !entry.tooLarge()) {
                return false;
            }
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(
                        folder,
                        Files.createDirectories(discarded)
                                .resolve(UUID.randomUUID().toString()));
            }
            for (String suffix : COMPANIONS) {
                Files.deleteIfExists(beside(folder, suffix));
            }
            return true;
        });
        delete(discarded);
        return removed;
    }

    /** Walking a large folder takes seconds, so its size is remembered until it is next used. */
    private static long measure(Path folder, long used) {
        Memo notes = new Memo(folder.resolveSibling(""));
        String key = folder.getFileName() + SIZE;
        return notes.find(key, Measured.class)
                .filter(known -> known.used() == used)
                .map(Measured::bytes)
                .orElseGet(() -> {
                    long bytes = sizeOf(folder);
                    notes.keep(key, new Measured(used, bytes));
                    return bytes;
                });
    }

    private static long sizeOf(Path path) {
        return isFolder(path)
                ? BLOCK + childrenOf(path).mapToLong(Sweep::sizeOf).sum()
                : (path.toFile().length() + BLOCK - 1) / BLOCK * BLOCK;
    }

    private static long lastUse(Path folder) {
        return beside(folder, Lease.SUFFIX).toFile().lastModified();
    }

    /** What cannot be deleted now is left for the next sweep. */
    private static void delete(Path path) {
        if (isFolder(path)) {
            childrenOf(path).forEach(Sweep::delete);
        }
        var unused = path.toFile().delete();
    }

    private static Path beside(Path folder, String suffix) {
        return folder.resolveSibling(folder.getFileName() + suffix);
    }

    private static boolean isFolder(Path path) {
        return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
    }

    /** Files come and go meanwhile, which java.io takes in its stride. */
    private static Stream<Path> childrenOf(Path folder) {
        return Stream.of(requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(File::toPath);
    }
}
