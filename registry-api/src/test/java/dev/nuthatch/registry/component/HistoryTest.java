package dev.nuthatch.registry.component;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.TestLibrary;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class HistoryTest {
    /** Tag is removed and comes back, and so does Button's tone. 1.10.0 sorts after 1.2.0. */
    private static final Map<String, Bundle> VERSIONS = new TreeMap<>(Map.of(
            "1.0.0", Bundle.of("Button size", "Tag"),
            "1.2.0", Bundle.of("Button size tone", "Tag"),
            "1.10.0", Bundle.of("Button size tone", "Tag").edited("Tag"),
            "2.0.0", Bundle.of("Button size"),
            "2.1.0", Bundle.of("Button size tone", "Tag"),
            "preview-main", Bundle.of("Button size tone wide", "Tag", "Card")));

    @Inject
    Registry registry;

    /** Each component as its name, where it was added and last changed, and since when it has each prop. */
    private static List<String> history(TestLibrary library, String version) {
        return library.json("/versions/" + version + "/components")
                .path("items")
                .valueStream()
                .map(one -> text(one, "name") + " " + text(one, "addedIn") + " " + text(one, "changedIn")
                        + one.path("props")
                                .valueStream()
                                .map(prop -> " " + text(prop, "name") + "@" + text(prop, "since"))
                                .collect(Collectors.joining()))
                .toList();
    }

    private static List<String> timeline(TestLibrary library, String component) {
        return library.json("/components/" + component + "/versions")
                .path("items")
                .valueStream()
                .map(step -> String.join(
                        " ", text(step, "version"), text(step, "change"), text(step, "bump"), text(step, "removedIn")))
                .toList();
    }

    private static String text(JsonNode node, String field) {
        return node.path(field).asText("-");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void theOrderInWhichVersionsArriveMakesNoDifference(int seed) {
        TestLibrary library = registry.newLibrary();
        List<String> order = new ArrayList<>(VERSIONS.keySet());
        Collections.shuffle(order, new Random(seed));

        order.forEach(version -> library.publish(version, VERSIONS.get(version)));

        assertThat(history(library, "1.0.0")).containsExactly("Button 1.0.0 1.0.0 size@-", "Tag 1.0.0 1.0.0");
        assertThat(history(library, "1.10.0"))
                .containsExactly("Button 1.0.0 1.2.0 size@- tone@1.2.0", "Tag 1.0.0 1.10.0");
        assertThat(history(library, "2.1.0"))
                .containsExactly("Button 1.0.0 2.1.0 size@- tone@2.1.0", "Tag 2.1.0 2.1.0");
        assertThat(history(library, "preview-main"))
                .containsExactly("Button 1.0.0 2.1.0 size@- tone@2.1.0 wide@-", "Tag 2.1.0 2.1.0", "Card - -");
        assertThat(timeline(library, "Button"))
                .containsExactly(
                        "2.1.0 changed minor -",
                        "2.0.0 changed major -",
                        "1.2.0 changed minor -",
                        "1.0.0 added minor -");
        assertThat(timeline(library, "Tag"))
                .containsExactly("2.1.0 added minor -", "1.10.0 changed patch 2.0.0", "1.0.0 added minor -");
    }

    @Test
    void aLateReleaseMovesARemovalEitherWay() {
        TestLibrary library = registry.newLibrary();
        library.publish("1.0.0", Bundle.of("Button", "Tag"));
        library.publish("4.0.0", Bundle.of("Button"));

        library.publish("3.0.0", Bundle.of("Button"));
        assertThat(timeline(library, "Tag")).containsExactly("1.0.0 added minor 3.0.0");

        library.publish("3.1.0", Bundle.of("Button", "Tag"));
        assertThat(timeline(library, "Tag")).containsExactly("3.1.0 added minor 4.0.0", "1.0.0 added minor 3.0.0");

        library.publish("2.0.0", Bundle.of("Button", "Tag"));
        assertThat(timeline(library, "Tag")).containsExactly("3.1.0 added minor 4.0.0", "1.0.0 added minor 3.0.0");
    }

    @Test
    void aPreviewLearnsOfTheReleaseThatShipsItsComponent() {
        TestLibrary library = registry.newLibrary();
        library.publish("preview-main", Bundle.of("Button"));
        assertThat(history(library, "preview-main")).containsExactly("Button - -");

        library.publish("1.0.0", Bundle.of("Button"));
        assertThat(history(library, "preview-main")).containsExactly("Button 1.0.0 1.0.0");
    }
}
