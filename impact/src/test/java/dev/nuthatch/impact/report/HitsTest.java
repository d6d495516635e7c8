package dev.nuthatch.impact.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.impact.inventory.Place;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HitsTest {
    private static List<Place> lines(String file, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> new Place(file, line))
                .toList();
    }

    private static Hits.App app(String name, int certain, int possible) {
        return new Hits.App(name, "1.0.0", lines("a.vue", certain), lines("b.vue", possible), 0);
    }

    private static Hits.Break removal(String prop, List<Hits.App> apps) {
        return new Hits.Break("Button", "prop", prop, "removed", prop + " is removed.", apps);
    }

    @Test
    void certainHitsAreToldFromPossibleOnes() {
        Hits hits = new Hits(
                "1.1.0", 3, List.of(removal("size", List.of(app("shop", 1, 1), app("blog", 0, 1)))), List.of());
        assertThat(hits.describe("LINK"))
                .containsExactly(
                        "Usage: of 3 apps checked, the changes since 1.1.0 hit shop, and may hit blog",
                        "  size is removed.",
                        "    shop (on 1.0.0): a.vue:1, possibly b.vue:1",
                        "    blog (on 1.0.0): possibly b.vue:1");
    }

    @Test
    void anAppThatWasNotCheckedIsNamed() {
        assertThat(new Hits("1.1.0", 1, List.of(), List.of("blog")).describe("LINK"))
                .containsExactly(
                        "Usage: of 1 app checked, the changes since 1.1.0 hit none", "  Could not be checked: blog");
    }

    @Test
    void longListsAreCutAndLeadToTheRest() {
        List<Hits.App> apps =
                IntStream.range(0, 7).mapToObj(i -> app("app" + i, 9, 0)).toList();
        List<Hits.Break> breaks =
                IntStream.range(0, 40).mapToObj(i -> removal("p" + i, apps)).toList();
        assertThat(new Hits("1.1.0", 7, breaks, List.of()).describe("LINK", 400))
                .hasSize(10)
                .contains("    app0 (on 1.0.0): a.vue:1, a.vue:2, a.vue:3 and 6 more lines")
                .endsWith("    and 2 more apps", "  and 39 more changes", "  The rest is at LINK");
    }

    @Test
    void anAppsTextCannotDriveTheTerminal() {
        Hits hits = new Hits("1.1.0", 1, List.of(removal("a\033[2J\n", List.of(app("shop", 1, 0)))), List.of());
        assertThat(hits.describe("LINK")).contains("  a [2J  is removed.");
    }
}
