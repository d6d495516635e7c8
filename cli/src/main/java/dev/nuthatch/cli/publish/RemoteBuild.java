package dev.nuthatch.cli.publish;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.json.Json;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A build, as a registry tells of it. */
record RemoteBuild(
        int number,
        String version,
        String status,
        List<Diagnostic> diagnostics,
        Map<String, Long> timings,
        Map<String, Long> counts) {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(250);
    /** Builds outlive a restart of the registry, and so does the wait for them. */
    private static final Duration LONGEST_OUTAGE = Duration.ofMinutes(5);

    private static final int MOST_SHOWN = 20;

    /** Returns the build when it has ended. {@code moved} is given it at each status before that. */
    static RemoteBuild await(Registry registry, String library, int number, Consumer<RemoteBuild> moved)
            throws InterruptedException {
        Instant answered = Instant.now();
        String told = "";
        while (true) {
            Optional<JsonNode> answer = registry.poll(Registry.library(library) + "/builds/" + number);
            if (answer.isPresent()) {
                RemoteBuild build = Json.convert(answer.get(), RemoteBuild.class);
                if (build.hasSucceeded() || build.hasFailed() || build.status.equals("superseded")) {
                    return build;
                }
                if (!build.status.equals(told)) {
                    moved.accept(build);
                }
                told = build.status;
                answered = Instant.now();
            } else if (Instant.now().isAfter(answered.plus(LONGEST_OUTAGE))) {
                throw new Failure("The registry has been down for " + LONGEST_OUTAGE.toMinutes() + " minutes. Build "
                        + number + " of " + library + " goes on when it is back");
            }
            Thread.sleep(LOOK_AGAIN.toMillis());
        }
    }

    boolean hasSucceeded() {
        return status.equals("succeeded");
    }

    boolean hasFailed() {
        return status.equals("failed");
    }

    /** Such as {@code 12 components}. */
    String components() {
        long count = counts.getOrDefault("components", 0L);
        return count + (count == 1 ? " component" : " components");
    }

    /** The wanted errors, or if there are no errors, the wanted warnings, which would bury them. {@code link} leads to all. */
    void printDiagnostics(PrintWriter err, Predicate<Diagnostic> wanted, String link) {
        boolean errors = Diagnostic.anyError(diagnostics);
        List<Diagnostic> shown = diagnostics.stream()
                .filter(found -> !errors || found.severity() == Severity.ERROR)
                .filter(wanted)
                .limit(MOST_SHOWN)
                .toList();
        shown.forEach(found -> err.println(found.describe()));
        if (shown.size() < diagnostics.size()) {
            err.println((shown.isEmpty()
                            ? "  Warnings: " + diagnostics.size() + ","
                            : (diagnostics.size() - shown.size()) + " more")
                    + " at " + link);
        }
    }
}
