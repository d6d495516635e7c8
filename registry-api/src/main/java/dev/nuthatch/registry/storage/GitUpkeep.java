package dev.nuthatch.registry.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.internal.storage.file.GC;
import org.eclipse.jgit.lib.Repository;

/** Removes the objects that force-pushes and deleted branches leave. JGit does so by itself only after every 50 pushes. */
final class GitUpkeep {
    private static final String STAMP = "nuthatch-collected";
    /** The objects of a push that is being taken have no ref yet. */
    private static final Duration SHORTEST_LIFE = Duration.ofMinutes(1);

    private static final Duration ABANDONED = Duration.ofDays(1);

    private GitUpkeep() {}

    /** Packs a repository again once in half of {@code life}, and deletes what has been unreachable for {@code life}. */
    static void whenDue(Repository repository, Duration life) throws IOException {
        Path stamp = repository.getDirectory().toPath().resolve(STAMP);
        long last = stamp.toFile().lastModified();
        if (System.currentTimeMillis() - last >= life.toMillis() / 2) {
            Files.writeString(stamp, "\n");
            if (last > 0) {
                collect(repository, Instant.now().minus(life.compareTo(SHORTEST_LIFE) < 0 ? SHORTEST_LIFE : life));
            }
        }
    }

    static void collect(Repository repository, Instant before) throws IOException {
        // The packs of pushes during which the service was killed.
        for (File part : requireNonNullElse(
                new File(repository.getDirectory(), "objects").listFiles((in, name) -> name.startsWith("incoming_")),
                new File[0])) {
            if (part.lastModified() < System.currentTimeMillis() - ABANDONED.toMillis()) {
                Files.deleteIfExists(part.toPath());
            }
        }
        GC collection = new GC((FileRepository) repository);
        collection.setExpire(before);
        try {
            // Not gc(), which also packs the refs. That locks each of them, and a push would be refused meanwhile.
            collection.repack();
            collection.prune(Set.of());
        } catch (ParseException e) {
            throw new IOException(e);
        }
    }
}
