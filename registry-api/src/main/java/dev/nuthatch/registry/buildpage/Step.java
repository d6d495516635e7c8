package dev.nuthatch.registry.buildpage;

import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.web.Amounts;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One stage of a build, and how far it is.
 *
 * @param state {@code done}, {@code running}, {@code failed}, {@code waiting} or {@code skipped}
 */
record Step(String name, String state, String detail) {
    static List<Step> of(BuildView build) {
        BuildStatus status = build.status();
        int reached = status == BuildStatus.SUCCEEDED
                ? 3
                : build.convertedAt() != null ? 2 : status == BuildStatus.QUEUED ? 0 : 1;
        long pages = build.counts().getOrDefault("pagesConverted", 0L)
                + build.counts().getOrDefault("pagesReused", 0L);
        List<Step> finished = List.of(
                new Step("Received", "done", "by " + build.origin().label().replace("npm", "npm publish")),
                new Step("Pages", "done", Amounts.count(pages, "page") + time(build, "convert")),
                new Step(
                        "Package",
                        "done",
                        Amounts.count(build.counts().getOrDefault("components", 0L), "component")
                                + time(build, "bundle")));
        return IntStream.range(0, finished.size())
                .mapToObj(i -> i == 0 || i < reached
                        ? finished.get(i)
                        : unfinished(finished.get(i).name, i == reached, status))
                .toList();
    }

    private static Step unfinished(String name, boolean isCurrent, BuildStatus status) {
        if (!status.isFinal()) {
            return isCurrent ? new Step(name, "running", "Running") : new Step(name, "waiting", "Waiting");
        }
        return isCurrent && status == BuildStatus.FAILED
                ? new Step(name, "failed", "Failed")
                : new Step(name, "skipped", "Not built");
    }

    private static String time(BuildView build, String timing) {
        Long millis = build.timings().get(timing);
        return millis == null ? "" : " in " + Amounts.millis(millis);
    }
}
