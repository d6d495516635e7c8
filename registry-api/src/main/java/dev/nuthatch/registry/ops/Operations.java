package dev.nuthatch.registry.ops;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.build.DeadLetterRow;
import dev.nuthatch.registry.build.DeadLetters;
import dev.nuthatch.registry.build.Outbox;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.push.Intake;
import dev.nuthatch.registry.setup.KafkaAdmin;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The one source of the dashboards' data and actions. */
@Singleton
class Operations {
    private static final int MOST_LIVE = 200;
    private static final int MOST_RECENT = 40;

    private final Libraries libraries;
    private final Builds builds;
    private final Outbox outbox;
    private final DeadLetters deadLetters;
    private final KafkaAdmin kafka;
    private final Intake intake;

    Operations(
            Libraries libraries,
            Builds builds,
            Outbox outbox,
            DeadLetters deadLetters,
            KafkaAdmin kafka,
            Intake intake) {
        this.libraries = libraries;
        this.builds = builds;
        this.outbox = outbox;
        this.deadLetters = deadLetters;
        this.kafka = kafka;
        this.intake = intake;
    }

    Status status() {
        List<KafkaAdmin.Lag> lag = kafka.lag().orElse(null);
        return QuarkusTransaction.requiringNew()
                .call(() -> new Status(
                        lines("finishedAt is null order by id", MOST_LIVE),
                        lines("finishedAt is not null order by id desc", MOST_RECENT),
                        outbox.count(),
                        lag,
                        deadLetters.before(Long.MAX_VALUE, MOST_RECENT).stream()
                                .map(Status.DeadLetter::of)
                                .toList(),
                        deadLetters.count()));
    }

    /** Builds again what a dead letter failed, and takes the letter off the list. Says what it did. */
    String retry(long id) {
        DeadLetterRow letter = QuarkusTransaction.requiringNew()
                .call(() -> deadLetters.findByIdOptional(id))
                .orElseThrow(() -> Problem.notFound("There is no dead letter " + id));
        String outcome = letter.library == null || letter.build == null
                ? "It names no build, so it is only dismissed"
                : intake.rebuild(letter.library, letter.build)
                        .map(number -> "Started build " + number + " of " + letter.library)
                        .orElse(
                                "Its build did not fail, its ref has moved on or its files are gone, so it is only dismissed");
        QuarkusTransaction.requiringNew().run(() -> deadLetters.deleteById(id));
        return outcome;
    }

    private List<Status.Build> lines(String query, int most) {
        return builds.find(query).range(0, most - 1).<BuildRow>list().stream()
                .map(this::line)
                .toList();
    }

    private Status.Build line(BuildRow build) {
        BuildView view = BuildView.of(build);
        String activity = build.finishedAt != null
                ? "ended"
                : build.retries > 0 ? "stuck" : build.deadline == null ? "waiting" : "running";
        long millis = Duration.between(build.createdAt, requireNonNullElse(build.finishedAt, Instant.now()))
                .toMillis();
        return new Status.Build(
                libraries
                        .findByIdOptional(build.libraryId)
                        .map(library -> library.name)
                        .orElse("(deleted)"),
                build.number,
                build.version,
                build.status,
                activity,
                millis,
                view.timings(),
                view.counts());
    }
}
