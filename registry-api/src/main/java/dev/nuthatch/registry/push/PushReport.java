package dev.nuthatch.registry.push;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.layout.Submodules;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.PublicUrls;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells a pusher how each build is going, one line for each step that it has not yet been told of. */
final class PushReport {
    private static final int MOST_SHOWN = 20;

    private final String library;
    private final PublicUrls urls;
    private final Consumer<String> pusher;
    private final Map<Integer, BuildView> told = new HashMap<>();

    PushReport(String library, PublicUrls urls, Consumer<String> pusher) {
        this.library = library;
        this.urls = urls;
        this.pusher = pusher;
    }

    void update(BuildView build, @Nullable Hits hits, @Nullable String packageName) {
        BuildView last = told.put(build.number(), build);
        if (last != null && last.status() == build.status()) {
            return;
        }
        if (last == null) {
            say(
                    build,
                    "queued: " + build.ref() + " at "
                            + requireNonNull(build.commit()).substring(0, 7) + " as " + build.version());
            pusher.accept("  Follow:  " + urls.build(library, build.number()));
        }
        if (build.status() != BuildStatus.QUEUED && (last == null || last.status() == BuildStatus.QUEUED)) {
            say(build, "converting docs");
        }
        if (build.convertedAt() != null && (last == null || last.convertedAt() == null)) {
            build.notes().forEach(note -> say(build, note));
            say(
                    build,
                    "pages: %d converted, %d unchanged"
                            .formatted(count(build, "pagesConverted"), count(build, "pagesReused")));
            if (new VersionName(build.version()).isPreview()) {
                say(build, "pages are live at " + urls.docs(library, build.version()));
            }
            say(build, "bundling the package");
        }
        if (build.status().isFinal()) {
            conclude(build, hits, packageName);
        }
    }

    void stillWaiting(BuildView build) {
        say(build, "still " + build.status().label() + "; Ctrl+C stops waiting, and the build goes on");
    }

    void deleted() {
        pusher.accept("The admin has deleted " + library + ", and its builds are stopped");
    }

    void leave(BuildView build) {
        say(build, "goes on; follow it at " + urls.build(library, build.number()));
    }

    private void conclude(BuildView build, @Nullable Hits hits, @Nullable String packageName) {
        List<Diagnostic> all = build.diagnostics();
        // Warnings would bury the errors of a failed build. A missing submodule may be their cause.
        List<Diagnostic> shown = all.stream()
                .filter(found -> found.severity() == Severity.ERROR
                        || found.code().equals(Submodules.CODE)
                        || !Diagnostic.anyError(all))
                .limit(MOST_SHOWN)
                .toList();
        shown.forEach(found -> pusher.accept(found.describe()));
        if (shown.size() < all.size()) {
            pusher.accept((all.size() - shown.size()) + " more at " + urls.build(library, build.number()));
        }
        if (hits != null) {
            hits.describe(urls.hits(library, build.number())).forEach(pusher);
        }
        switch (build.status()) {
            case SUCCEEDED -> {
                say(
                        build,
                        String.format(
                                Locale.ROOT,
                                "succeeded in %.1f s with %d component%s",
                                build.timings().getOrDefault("total", 0L) / 1000.0,
                                count(build, "components"),
                                count(build, "components") == 1 ? "" : "s"));
                pusher.accept("  Docs:    " + urls.docs(library, build.version()));
                pusher.accept("  Install: " + urls.install(String.valueOf(packageName), build.version()));
            }
            case FAILED -> {
                say(build, "failed; the last good package stays in place");
                pusher.accept("  Details: " + urls.build(library, build.number()));
            }
            default -> say(build, "superseded by a later push");
        }
    }

    private static long count(BuildView build, String name) {
        return build.counts().getOrDefault(name, 0L);
    }

    private void say(BuildView build, String text) {
        pusher.accept("Build " + build.number() + " " + text);
    }
}
