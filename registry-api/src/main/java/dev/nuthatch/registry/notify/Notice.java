package dev.nuthatch.registry.notify;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.PublicUrls;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** That a build has started or ended. As JSON it is the body of a webhook, so its fields can only be added to. */
record Notice(String type, String timestamp, Build data) {
    /**
     * @param url the build's page
     * @param docsUrl the preview or the release, if the build succeeded
     * @param error the message of the first error, if it failed
     */
    record Build(
            String library,
            int number,
            BuildStatus status,
            Origin origin,
            String version,
            boolean preview,
            @Nullable String ref,
            @Nullable String commit,
            @Nullable String url,
            @Nullable String docsUrl,
            @Nullable String error) {}

    static Notice of(LibraryRow library, BuildRow build, Optional<PublicUrls> urls) {
        return new Notice(
                "build." + (build.status.isFinal() ? build.status.label() : "started"),
                (build.finishedAt == null ? build.createdAt : build.finishedAt).toString(),
                new Build(
                        library.name,
                        build.number,
                        build.status,
                        build.origin,
                        build.version,
                        build.preview,
                        build.ref,
                        build.commitId,
                        urls.map(site -> site.build(library.name, build.number)).orElse(null),
                        urls.filter(site -> build.status == BuildStatus.SUCCEEDED)
                                .map(site -> site.docs(library.name, build.version))
                                .orElse(null),
                        build.status == BuildStatus.FAILED ? firstError(build) : null));
    }

    private static @Nullable String firstError(BuildRow build) {
        return BuildView.of(build).diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .map(Diagnostic::message)
                .findFirst()
                .orElse(null);
    }
}
