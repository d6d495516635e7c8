package dev.nuthatch.impact.report;

import dev.nuthatch.impact.inventory.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The apps and lines that a build's breaking changes would hit. Only those who may write to the library may see it.
 *
 * @param since the release that the build was compared with
 * @param checked how many apps were checked
 * @param breaks those that hit an app, with the certain ones first
 * @param unchecked the apps whose reports could not be checked
 */
public record Hits(String since, int checked, List<Break> breaks, List<String> unchecked) {
    private static final int USUAL_ROOM = 3000;
    private static final int APPS_SHOWN = 5;
    private static final int PLACES_SHOWN = 3;

    /** {@code message} says what changed, in one sentence. */
    public record Break(
            @Nullable String component, String kind, String name, String change, String message, List<App> apps) {}

    /**
     * @param version the one that the app has
     * @param possible lines that are hit or not depending on what the app does when it runs
     * @param omitted how many more lines there are than were kept
     */
    public record App(String app, String version, List<Place> certain, List<Place> possible, int omitted) {}

    /** Lines for a terminal. {@code link} leads to all hits, and is given if some are left out. */
    public List<String> describe(String link) {
        return describe(link, USUAL_ROOM);
    }

    /** The same, with about {@code room} characters for the list of breaks. */
    public List<String> describe(String link, int room) {
        List<String> lines = new ArrayList<>(List.of(summary()));
        boolean cut = false;
        int left = room;
        for (Break one : breaks) {
            List<String> part = Stream.concat(
                            Stream.of("  " + one.message()),
                            one.apps().stream().limit(APPS_SHOWN).map(Hits::describe))
                    .toList();
            left -= part.stream().mapToInt(String::length).sum();
            if (left < 0) {
                lines.add("  and " + count(breaks.size() - breaks.indexOf(one), "more change"));
                cut = true;
                break;
            }
            lines.addAll(part);
            if (one.apps().size() > APPS_SHOWN) {
                lines.add("    and " + count(one.apps().size() - APPS_SHOWN, "more app"));
            }
            cut |= one.apps().size() > APPS_SHOWN || one.apps().stream().anyMatch(app -> notShown(app) > 0);
        }
        if (!unchecked.isEmpty()) {
            lines.add("  Could not be checked: " + some(unchecked));
        }
        if (cut || unchecked.size() > APPS_SHOWN) {
            lines.add("  The rest is at " + link);
        }
        // An app's text must not drive the terminal.
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
    }

    private String summary() {
        List<App> all = breaks.stream().flatMap(one -> one.apps().stream()).toList();
        List<String> certain = names(all.stream().filter(app -> !app.certain().isEmpty()));
        List<String> possible = names(all.stream().filter(app -> !certain.contains(app.app())));
        String start = "Usage: of " + count(checked, "app") + " checked, the changes since " + since;
        if (all.isEmpty()) {
            return start + " hit none";
        }
        return start
                + (certain.isEmpty() ? "" : " hit " + some(certain))
                + (certain.isEmpty() || possible.isEmpty() ? "" : ", and")
                + (possible.isEmpty() ? "" : " may hit " + some(possible));
    }

    private static List<String> names(Stream<App> apps) {
        return apps.map(App::app).distinct().sorted().toList();
    }

    private static String some(List<String> names) {
        return names.stream().limit(APPS_SHOWN).collect(Collectors.joining(", "))
                + (names.size() > APPS_SHOWN ? " and " + (names.size() - APPS_SHOWN) + " more" : "");
    }

    private static String describe(App app) {
        return "    " + app.app() + " (on " + app.version() + "): "
                + Stream.concat(
                                app.certain().stream().map(Place::describe),
                                app.possible().stream().map(place -> "possibly " + place.describe()))
                        .limit(PLACES_SHOWN)
                        .collect(Collectors.joining(", "))
                + (notShown(app) > 0 ? " and " + count(notShown(app), "more line") : "");
    }

    private static int notShown(App app) {
        return Math.max(0, app.certain().size() + app.possible().size() - PLACES_SHOWN) + app.omitted();
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
