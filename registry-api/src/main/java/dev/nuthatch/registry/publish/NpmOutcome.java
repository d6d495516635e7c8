package dev.nuthatch.registry.publish;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells an npm client how the build of its package went. Clients show an error's text, and npm shows a notice too. */
record NpmOutcome(String library, BuildView build, @Nullable Hits hits, PublicUrls urls) {
    private static final int MOST_ERRORS = 20;
    private static final int MOST_WARNINGS = 5;
    /** Proxies refuse an answer whose headers pass 4 KiB. */
    private static final int LONGEST_NOTICE = 2000;

    private static final int HITS_IN_NOTICE = 800;
    private static final int HITS_IN_ERROR = 3000;
    private static final int UNPROCESSABLE = 422;

    /** Throws unless the build has succeeded. */
    Response answer(List<String> notices) {
        String link = urls.build(library, build.number());
        if (!build.status().isFinal()) {
            throw new Problem(
                    Response.Status.GATEWAY_TIMEOUT,
                    "Build " + build.number() + " is still " + build.status().label() + ", and goes on. Follow it at "
                            + link);
        }
        if (build.status() != BuildStatus.SUCCEEDED) {
            throw new Problem(
                    UNPROCESSABLE,
                    "Unprocessable Content",
                    "Build " + build.number() + " of " + library + " failed, and " + build.version()
                            + " is not published:\n"
                            + Stream.concat(described(Severity.ERROR, MOST_ERRORS), describedHits(HITS_IN_ERROR))
                                    .collect(Collectors.joining("\n"))
                            + "\nSee "
                            + link);
        }
        String notice = Stream.of(
                        Stream.of("Docs: " + urls.docs(library, build.version())),
                        notices.stream(),
                        Stream.of("Build: " + link)
                                .filter(unused -> !build.diagnostics().isEmpty()),
                        describedHits(HITS_IN_NOTICE),
                        described(Severity.WARNING, MOST_WARNINGS))
                .flatMap(lines -> lines)
                .collect(Collectors.joining(" | "))
                .replaceAll("\\s+", " ")
                .replaceAll("\\P{Print}", "?");
        return Response.status(Response.Status.CREATED)
                .entity(Json.bytes(Map.of("ok", true, "success", true, "library", library, "build", build.number())))
                .type(MediaType.APPLICATION_JSON)
                .header(
                        "npm-notice",
                        notice.length() <= LONGEST_NOTICE ? notice : notice.substring(0, LONGEST_NOTICE) + "...")
                .build();
    }

    private Stream<String> describedHits(int room) {
        return hits == null ? Stream.empty() : hits.describe(urls.hits(library, build.number()), room).stream();
    }

    private Stream<String> described(Severity severity, int most) {
        List<Diagnostic> found = build.diagnostics().stream()
                .filter(one -> one.severity() == severity)
                .toList();
        return Stream.concat(
                found.stream().limit(most).map(Diagnostic::describe),
                Stream.of("and " + (found.size() - most) + " more").filter(unused -> found.size() > most));
    }
}
