package dev.nuthatch.registry.ops;

import dev.nuthatch.registry.build.BuildStatus;
import dev.nuthatch.registry.web.Amounts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of the dashboard, as both {@code /ops} and the Dev UI show it. */
record Panel(String title, String whenEmpty, List<String> headers, List<Row> rows) {
    /** {@code build} is {@code <library>/<number>}, and {@code deadLetter} the id of one that can be retried. */
    record Row(
            List<String> cells,
            @Nullable String build,
            @Nullable Long deadLetter) {
        static Row of(Object... cells) {
            return new Row(Stream.of(cells).map(String::valueOf).toList(), null, null);
        }
    }

    static List<Panel> of(Status status) {
        List<Row> lag = Stream.concat(
                        Stream.of(Row.of(
                                "outbox",
                                status.lag() == null ? "Kafka, which does not answer" : "Kafka",
                                status.outbox())),
                        Stream.ofNullable(status.lag())
                                .flatMap(List::stream)
                                .map(one -> Row.of(one.topic(), one.service(), one.records())))
                .toList();
        return List.of(
                builds("Live builds", "Nothing is running or waiting.", status.live()),
                new Panel(
                        "Dead letters",
                        "None.",
                        List.of("Time", "Topic", "Build", "Reason"),
                        status.deadLetters().stream().map(Panel::deadLetter).toList()),
                new Panel("Consumer lag", "", List.of("Queue", "Waiting for", "Events"), lag),
                new Panel(
                        "Cache hits",
                        "",
                        List.of("In recent builds", "Reused", "Made anew", "Hit rate"),
                        List.of(
                                cache("Pages", status, "pagesReused", "pagesConverted"),
                                cache("Compiled files, types and demos", status, "resultsReused", "resultsComputed"))),
                new Panel(
                        "Stage timings",
                        "No build has succeeded yet.",
                        List.of("Step", "Median", "Longest"),
                        timings(status)),
                builds(
                        "Recent builds",
                        "None yet.",
                        status.recent().stream().limit(15).toList()));
    }

    private static Panel builds(String title, String whenEmpty, List<Status.Build> builds) {
        return new Panel(
                title,
                whenEmpty,
                List.of("Build", "Version", "Status", "Time"),
                builds.stream()
                        .map(build -> new Row(
                                List.of(
                                        build.library() + " " + build.number(),
                                        build.version(),
                                        build.status().label()
                                                + (build.status().isFinal() ? "" : " (" + build.activity() + ")"),
                                        Amounts.millis(build.millis())),
                                build.library() + "/" + build.number(),
                                null))
                        .toList());
    }

    private static Row deadLetter(Status.DeadLetter letter) {
        return new Row(
                List.of(
                        Amounts.time(letter.createdAt()),
                        letter.topic(),
                        letter.library() == null ? "none" : letter.library() + " " + letter.build(),
                        letter.reason()),
                null,
                letter.id());
    }

    private static Row cache(String name, Status status, String hitCount, String missCount) {
        long hits = status.recent().stream()
                .mapToLong(build -> build.counts().getOrDefault(hitCount, 0L))
                .sum();
        long misses = status.recent().stream()
                .mapToLong(build -> build.counts().getOrDefault(missCount, 0L))
                .sum();
        return Row.of(name, hits, misses, hits + misses == 0 ? "" : 100 * hits / (hits + misses) + "%");
    }

    private static List<Row> timings(Status status) {
        Map<String, List<Long>> steps = new TreeMap<>();
        status.recent().stream()
                .filter(build -> build.status() == BuildStatus.SUCCEEDED)
                .forEach(build -> build.timings()
                        .forEach((step, millis) -> steps.computeIfAbsent(step, name -> new ArrayList<>())
                                .add(millis)));
        steps.values().forEach(times -> times.sort(Comparator.reverseOrder()));
        return steps.entrySet().stream()
                .sorted(Comparator.comparing(step -> -step.getValue().get(0)))
                .map(step -> Row.of(
                        step.getKey(),
                        Amounts.millis(step.getValue().get(step.getValue().size() / 2)),
                        Amounts.millis(step.getValue().get(0))))
                .toList();
    }
}
