package dev.nuthatch.registry.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.version.VersionName;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HitListTest {
    private final HitList list = new HitList();

    private static Finding finding(String prop, String change, int line, boolean certain) {
        return Json.convert(
                Map.of(
                        "file",
                        "a.vue",
                        "line",
                        line,
                        "component",
                        "Button",
                        "kind",
                        "prop",
                        "name",
                        prop,
                        "change",
                        change,
                        "certain",
                        certain,
                        "message",
                        prop + " is " + change),
                Finding.class);
    }

    @Test
    void certainBreaksComeFirstAndDeprecationsAreNone() {
        list.add(
                "blog", "1.0.0", List.of(finding("plain", "removed", 1, false), finding("old", "deprecated", 2, true)));
        list.add(
                "shop",
                "0.9.0",
                List.of(
                        finding("size", "removed", 3, false),
                        finding("size", "removed", 3, true),
                        finding("size", "removed", 4, false)));
        list.add("wiki", "1.0.0", List.of());
        Hits hits = list.since("1.0.0");
        assertThat(hits.checked()).isEqualTo(3);
        assertThat(hits.breaks())
                .extracting("message")
                .containsExactly("Button: size is removed", "Button: plain is removed");
        assertThat(hits.breaks().get(0).apps())
                .containsExactly(new Hits.App(
                        "shop", "0.9.0", List.of(new Place("a.vue", 3)), List.of(new Place("a.vue", 4)), 0));
    }

    @Test
    void aRemovalComesBeforeAnotherChange() {
        list.add("shop", "1.0.0", List.of(finding("plain", "changed", 1, true), finding("size", "removed", 2, true)));
        assertThat(list.since("1.0.0").breaks()).extracting("name").containsExactly("size", "plain");
    }

    @Test
    void linesPastTheLimitAreCountedAndCertainOnesAreKeptFirst() {
        list.add(
                "shop",
                "1.0.0",
                IntStream.rangeClosed(1, 300)
                        .mapToObj(line -> finding("size", "removed", line, line > 150))
                        .toList());
        Hits.App app = list.since("1.0.0").breaks().get(0).apps().get(0);
        assertThat(List.of(app.certain().size(), app.possible().size(), app.omitted()))
                .containsExactly(150, 50, 100);
    }

    @ParameterizedTest
    @CsvSource({
        "1.9.0, 1.10.0, true",
        "2.0.0, 1.4.1, false",
        "2.0.0-rc.1, 2.0.0, true",
        "2.0.0, preview-main, true",
        "preview-main, 1.0.0, true"
    })
    void anAppOnALaterReleaseIsNotHit(String has, String pushed, boolean hit) {
        assertThat(HitFinder.couldUpgrade(new VersionName(has), new VersionName(pushed)))
                .isEqualTo(hit);
    }
}
