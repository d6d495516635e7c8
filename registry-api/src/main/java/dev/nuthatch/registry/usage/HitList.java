package dev.nuthatch.registry.usage;

import dev.nuthatch.common.diff.Change;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.report.Hits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns each app's findings into a list by break. */
final class HitList {
    /** For one app and one break. */
    static final int MOST_PLACES = 200;

    private static final Comparator<Hits.App> WORST_APP_FIRST =
            Comparator.comparingInt((Hits.App app) -> -app.certain().size()).thenComparing(Hits.App::app);

    private record Key(@Nullable String component, String kind, String name, String change, String message) {
        static Key of(Finding finding) {
            Change cause = finding.cause();
            String owner =
                    finding.component() == null || finding.kind().equals("component") ? "" : finding.component() + ": ";
            return cause == null
                    ? new Key(
                            finding.component(),
                            finding.kind(),
                            finding.name(),
                            finding.change(),
                            owner + finding.message())
                    : new Key(cause.component(), cause.kind(), cause.name(), finding.change(), cause.describe());
        }
    }

    private final Map<Key, List<Hits.App>> apps = new LinkedHashMap<>();
    private final Set<String> checked = new HashSet<>();
    private final Set<String> unchecked = new TreeSet<>();

    void add(String app, String version, List<Finding> findings) {
        checked.add(app);
        findings.stream()
                .filter(finding -> !finding.change().equals("deprecated"))
                .collect(Collectors.groupingBy(Key::of))
                .forEach((key, some) ->
                        apps.computeIfAbsent(key, unused -> new ArrayList<>()).add(hit(app, version, some)));
    }

    void addUnchecked(String app) {
        unchecked.add(app);
    }

    Hits since(String baseline) {
        List<Hits.Break> breaks = apps.entrySet().stream()
                .map(entry -> new Hits.Break(
                        entry.getKey().component(),
                        entry.getKey().kind(),
                        entry.getKey().name(),
                        entry.getKey().change(),
                        entry.getKey().message(),
                        entry.getValue().stream().sorted(WORST_APP_FIRST).toList()))
                .sorted(Comparator.comparingLong((Hits.Break one) -> -one.apps().stream()
                                .filter(app -> !app.certain().isEmpty())
                                .count())
                        // A long list is cut, and a removal matters more than a new default.
                        .thenComparing(one -> !one.change().equals("removed"))
                        .thenComparing(Hits.Break::message))
                .toList();
        return new Hits(baseline, checked.size(), breaks, List.copyOf(unchecked));
    }

    private static Hits.App hit(String app, String version, List<Finding> findings) {
        Set<Place> certain = places(findings, true);
        Set<Place> possible = places(findings, false);
        possible.removeAll(certain);
        return new Hits.App(
                app,
                version,
                certain.stream().limit(MOST_PLACES).toList(),
                possible.stream()
                        .limit(Math.max(0, MOST_PLACES - certain.size()))
                        .toList(),
                Math.max(0, certain.size() + possible.size() - MOST_PLACES));
    }

    private static Set<Place> places(List<Finding> findings, boolean certain) {
        return findings.stream()
                .filter(finding -> finding.certain() == certain)
                .map(finding -> new Place(finding.file(), finding.line()))
                .collect(Collectors.toCollection(
                        () -> new TreeSet<>(Comparator.comparing(Place::file).thenComparingInt(Place::line))));
    }
}
