package dev.nuthatch.registry.usage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.judge.Use;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UsageSummaryTest {
    private static Component component(String name, String... props) {
        return Json.convert(
                Map.of(
                        "name",
                        name,
                        "props",
                        Stream.of(props).map(prop -> Map.of("name", prop)).toList()),
                Component.class);
    }

    private static AppUse use(String app, String component, String kind, String name, String... values) {
        return new AppUse(app, new Use("a.vue", 1, component, kind, name, List.of(values), true, false, null));
    }

    private static UsageSummary summary(List<Component> components, AppUse... uses) {
        return UsageSummary.of("1.0.0", components, List.of(), List.of(uses));
    }

    @Test
    void theMostUsedComeFirstAndTheUnusedAreNamed() {
        UsageSummary summary = summary(
                List.of(component("Alert"), component("Badge"), component("Button", "plain", "round", "size")),
                use("shop", "Alert", "component", "Alert"),
                use("shop", "Button", "component", "Button"),
                use("blog", "Button", "component", "Button"),
                use("blog", "Button", "prop", "plain"),
                use("shop", "Button", "prop", "size", "1"),
                use("blog", "Button", "prop", "size", "1", "2"),
                use("blog", "Button", "event", "round"),
                use("blog", null, "export", "toast"));
        assertThat(summary.components()).extracting("name").containsExactly("Button", "Alert");
        assertThat(summary.unusedComponents()).containsExactly("Badge");
        assertThat(summary.others()).extracting("name").containsExactly("toast");
        UsageSummary.ComponentUsage button = summary.components().get(0);
        assertThat(button.unusedProps()).containsExactly("round");
        assertThat(button.members().get(0))
                .isEqualTo(new UsageSummary.MemberUsage(
                        "prop", "size", 2, 0, Map.of("blog", 1, "shop", 1), Map.of("1", 2, "2", 1), false));
    }

    @Test
    void aComponentWhoseFunctionIsCalledIsNotUnused() {
        assertThat(summary(List.of(component("Dialog")), use("shop", null, "function", "Dialog.confirm"))
                        .unusedComponents())
                .isEmpty();
    }

    @Test
    void aPartAndItsAliasAreOneComponent() {
        Component part = Json.convert(Map.of("name", "Form.Item", "aliasOf", "FormItem"), Component.class);
        UsageSummary summary =
                summary(List.of(part, component("FormItem")), use("shop", "Form.Item", "component", "Form.Item"));
        assertThat(summary.unusedComponents()).isEmpty();
        assertThat(summary.components()).extracting("name").containsExactly("FormItem");
    }

    @Test
    void whatALaterReleaseDeprecatesCountsAndWhatItRemovesStays() {
        Use plain = use("shop", "Button", "prop", "plain").use();
        Use size = use("shop", "Button", "prop", "size").use();
        Use deprecated = new Use("a.vue", 1, "Button", "prop", "plain", List.of(), true, true, "Use round");
        assertThat(Usage.withDeprecations(List.of(plain, size), List.of(deprecated)))
                .containsExactly(deprecated, size);
    }
}
