package dev.nuthatch.cli.dev;

import dev.nuthatch.cli.build.SourceFolder;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.text.TreePaths;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a folder to differ from its last snapshot. The system's events are only a prompt to look, so a save by
 * rename or a switch of branch needs no care. It also looks every second, for file systems that send none.
 */
final class Watcher implements Closeable {
    private static final Duration LOOK_ANYWAY = Duration.ofSeconds(1);
    /** An editor's save is several events. */
    private static final Duration QUIET = Duration.ofMillis(10);

    private final Path folder;
    private final SourceFolder source;
    private final WatchService events;
    private final Map<String, WatchKey> watched = new HashMap<>();
    private @Nullable Tree last;
    private boolean looked;

    Watcher(Path folder, SourceFolder source) throws IOException {
        this.folder = folder;
        this.source = source;
        this.events = folder.getFileSystem().newWatchService();
    }

    /** The first call returns at once. */
    Tree nextChange() throws IOException, InterruptedException {
        while (true) {
            boolean onlyEdits = looked && awaitEvents();
            Tree before = last;
            looked = true;
            last = null;
            Tree now = onlyEdits ? source.snapshotOfSameFiles() : source.snapshot();
            last = now;
            if (!onlyEdits) {
                now.files().keySet().forEach(path -> watch(TreePaths.parent(path)));
            }
            if (!now.equals(before)) {
                return now;
            }
        }
    }

    /** Returns whether there were events, and all were edits. */
    private boolean awaitEvents() throws InterruptedException {
        WatchKey key = events.poll(LOOK_ANYWAY.toMillis(), TimeUnit.MILLISECONDS);
        boolean onlyEdits = key != null;
        for (Instant end = Instant.now().plus(LOOK_ANYWAY);
                key != null;
                key = Instant.now().isAfter(end) ? null : events.poll(QUIET.toMillis(), TimeUnit.MILLISECONDS)) {
            onlyEdits &= key.pollEvents().stream()
                    .allMatch(event -> event.kind().equals(StandardWatchEventKinds.ENTRY_MODIFY));
            key.reset();
        }
        return onlyEdits;
    }

    private void watch(String path) {
        WatchKey key = watched.get(path);
        if (key == null || !key.isValid()) {
            try {
                watched.put(
                        path,
                        folder.resolve(path)
                                .register(
                                        events,
                                        StandardWatchEventKinds.ENTRY_CREATE,
                                        StandardWatchEventKinds.ENTRY_DELETE,
                                        StandardWatchEventKinds.ENTRY_MODIFY));
                watch(TreePaths.parent(path));
            } catch (IOException goneOrTooManyWatches) {
                watched.remove(path);
            }
        }
    }

    @Override
    public void close() throws IOException {
        events.close();
    }
}
