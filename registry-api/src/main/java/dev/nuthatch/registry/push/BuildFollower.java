package dev.nuthatch.registry.push;

import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.build.BuildHits;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildSignal;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows the builds of a push until they end. */
@Singleton
class BuildFollower {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(500);
    /** Also keeps a proxy from closing a silent connection. */
    private static final Duration REMINDER = Duration.ofSeconds(20);

    private record State(
            List<BuildView> builds,
            Map<Integer, Hits> hits,
            @Nullable String packageName) {}

    private final Libraries libraries;
    private final Builds builds;
    private final BuildHits hits;
    private final BuildSignal signal;

    BuildFollower(Libraries libraries, Builds builds, BuildHits hits, BuildSignal signal) {
        this.libraries = libraries;
        this.builds = builds;
        this.hits = hits;
        this.signal = signal;
    }

    @Transactional
    int lastBuild(String library) {
        return libraries.named(library).map(row -> row.lastBuild).orElse(0);
    }

    /** The numbers of the refs' builds that started after a given one. */
    @Transactional
    List<Integer> startedSince(String library, int lastBuild, Set<String> refs) {
        return libraries.named(library).stream()
                .flatMap(row -> builds.list("libraryId = ?1 and number > ?2", row.id, lastBuild).stream())
                .filter(build -> build.origin == Origin.PUSH && refs.contains(build.ref))
                .map(build -> build.number)
                .toList();
    }

    void follow(String library, List<Integer> numbers, PushReport report, Duration most) throws InterruptedException {
        Instant deadline = Instant.now().plus(most);
        Instant reminder = Instant.now().plus(REMINDER);
        List<Integer> open = numbers;
        while (!open.isEmpty()) {
            long seen = signal.moves();
            State state = read(library, open);
            if (state.builds().isEmpty()) {
                report.deleted();
                return;
            }
            state.builds()
                    .forEach(build -> report.update(build, state.hits().get(build.number()), state.packageName()));
            List<BuildView> running = state.builds().stream()
                    .filter(build -> !build.status().isFinal())
                    .toList();
            if (running.isEmpty() || !Instant.now().isBefore(deadline)) {
                running.forEach(report::leave);
                return;
            }
            if (Instant.now().isAfter(reminder)) {
                report.stillWaiting(running.get(0));
                reminder = Instant.now().plus(REMINDER);
            }
            open = running.stream().map(BuildView::number).toList();
            signal.awaitMove(seen, LOOK_AGAIN);
        }
    }

    private State read(String name, List<Integer> numbers) {
        return QuarkusTransaction.requiringNew().call(() -> {
            LibraryRow library = libraries.named(name).orElse(null);
            if (library == null) {
                return new State(List.of(), Map.of(), null);
            }
            List<BuildRow> rows = builds.numbered(library, numbers);
            List<BuildView> views = rows.stream().map(BuildView::of).toList();
            Map<Integer, Hits> found = new HashMap<>();
            rows.stream()
                    .filter(row -> row.status.isFinal())
                    .forEach(row -> hits.of(row).ifPresent(some -> found.put(row.number, some)));
            // After the builds, so that one seen to have succeeded has its package's name.
            libraries.getEntityManager().detach(library);
            return new State(
                    views,
                    found,
                    libraries.named(name).map(row -> row.packageName).orElse(null));
        });
    }
}
