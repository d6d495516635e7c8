package dev.nuthatch.cli.dev;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.site.Site;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The last good pages, demos and records, and the errors that stand in the way of newer ones. Safe to share between threads. */
final class LiveSite {
    /**
     * What an open page compares with what it shows.
     *
     * @param pages differs when the page must be loaded again
     * @param demos differs when its frames must
     * @param records differs when the page may have changed with the components' records
     */
    record State(String pages, String demos, String records, List<String> errors) {}

    record View(@Nullable Site site, State state) {}

    private final BlobStore blobs;
    private @Nullable Tree docs;
    private Tree demos = Tree.of(Map.of());
    private Tree records = Tree.of(Map.of());
    private List<String> pageErrors = List.of();
    private List<String> demoErrors = List.of();
    private View view = new View(null, new State("", "", "", List.of()));

    LiveSite(BlobStore blobs) {
        this.blobs = blobs;
    }

    synchronized View view() {
        return view;
    }

    /** Returns the state once it is another, or the time is up. */
    synchronized State awaitOther(@Nullable State known, Duration most) throws InterruptedException {
        long deadline = System.nanoTime() + most.toNanos();
        while (view.state().equals(known) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return view.state();
    }

    synchronized void showPages(StageResult result) {
        docs = result.output() == null ? docs : result.output();
        pageErrors = errorsOf(result);
        publish();
    }

    synchronized void showDemos(StageResult result) {
        demos = requireNonNullElse(result.output(), demos);
        demoErrors = errorsOf(result);
        publish();
    }

    synchronized void showRecords(Tree read) {
        records = read;
        publish();
    }

    private void publish() {
        // A page has a frame only for a demo that has been compiled.
        String pages = docs == null ? "" : Hashes.ofValues(docs, demos.files().keySet());
        State state = new State(
                pages,
                Hashes.ofValues(demos),
                Hashes.ofValues(records),
                Stream.concat(pageErrors.stream(), demoErrors.stream())
                        .distinct()
                        .toList());
        Map<String, String> bundle = new HashMap<>(records.files());
        bundle.putAll(demos.files());
        view = new View(docs == null ? null : new Site(blobs, docs, Tree.of(bundle)), state);
        notifyAll();
    }

    private static List<String> errorsOf(StageResult result) {
        return result.report().diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .map(Diagnostic::describe)
                .toList();
    }
}
