package dev.nuthatch.registry.mcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final Component STEPPER = Json.read("""
            {"name": "Stepper", "tag": "acme-stepper", "folder": "stepper", "title": "Stepper 步进器",
             "description": "Counts up\\nand down.", "unknown": ["slots"],
             "props": [
               {"name": "model-value", "type": "number", "values": [], "required": true},
               {"name": "size", "type": "Size", "values": ["s", "m"], "default": "'m'", "description": "Its [height](https://example.com/a#b)<br>"},
               {"name": "look", "type": "Look", "values": ["flat"], "since": "1.1.0", "deprecated": true,
                "deprecation": "Use tone"}],
             "events": [{"name": "update:modelValue", "type": "(value: number)"}],
             "slots": [], "methods": [{"name": "focus", "type": "() => void"}, {"name": "onKey", "internal": true}],
             "cssVariables": [{"name": "--acme-stepper-gap", "default": "4px"}]}""", Component.class);

    private static final Component ITEM = Json.read("""
            {"name": "Form.Item", "tag": "Form.Item", "folder": "form", "title": "Form.Item", "unknown": [],
             "props": [{"name": "onChange", "type": "(value: string) => void", "values": []}],
             "inherits": ["HTMLAttributes"], "events": [], "slots": [], "methods": [], "cssVariables": []}""", Component.class);

    private static PackageImports imports(String manifest, String... exports) {
        return new PackageImports("ui", Json.read(manifest.replace('\'', '"'), JsonNode.class), List.of(exports));
    }

    @Test
    void aVueComponentHasALineForEachMember() {
        assertThat(new ApiText(STEPPER, Framework.VUE3, List.of("import …"), Map.of("Size", "type Size = 's' | 'm';"))
                        .write("ui 1.2.0"))
                .isEqualTo("""
                        # Stepper (ui 1.2.0, Vue)

                        Counts up and down.

                        ```js
                        import …
                        ```

                        Global tag: <acme-stepper>
                        Two-way bindings: v-model
                        It may have more of these than could be read: slots

                        ## Props
                        - model-value (required): number
                        - size: Size = 'm' — Its height
                        - look: Look (values: flat) [deprecated: Use tone]

                        ## Events
                        - update:modelValue(value: number)

                        ## Methods
                        - focus() => void

                        ## CSS variables
                        - --acme-stepper-gap: 4px

                        ## Types
                        ```ts
                        type Size = 's' | 'm';
                        ```""");
    }

    @Test
    void aReactPartIsImportedThroughItsOwnerAndHasNoTag() {
        assertThat(new ApiText(ITEM, Framework.REACT, imports("{}", "Form").of(ITEM), Map.of()).write("ui 1.2.0"))
                .contains("React)", "import { Form } from 'ui';", "DOM props: HTMLAttributes")
                .contains("- onChange: (value: string) => void")
                .doesNotContain("tag", "Events");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'exports':{'./stepper/style':'a','./style.css':'b'}}|Stepper|import { Stepper } from 'ui'; import 'ui/stepper/style';",
                "{'style':'lib/index.css'}|Stepper|import { Stepper } from 'ui'; import 'ui/lib/index.css'; // All styles, once for the app",
                "{'style':'a.css','exports':{'.':'a'}}|Other|import Stepper from 'ui';",
                "{'exports':{'./stepper':'a'}}|Other|import Stepper from 'ui/stepper';"
            })
    void onlyWhatThePackageOffersIsImported(String manifest, String export, String lines) {
        assertThat(String.join(" ", imports(manifest, export).of(STEPPER))).isEqualTo(lines);
    }

    @Test
    void aSummaryNamesTheMembersThatMatched() {
        assertThat(ApiText.summary(STEPPER, List.of("counts", "height")))
                .isEqualTo("Stepper <acme-stepper> Stepper 步进器: Counts up and down. (see size)");
        assertThat(ApiText.summary(ITEM, List.of())).isEqualTo("Form.Item");
    }

    @Test
    void changesAreGroupedWithTheBreakingOnesFirst() {
        List<Change> changes = List.of(
                new Change("Chip", "component", "Chip", Change.Type.ADDED, false, null, null, null),
                new Change("Tag", "prop", "size", Change.Type.CHANGED, true, "default", "'s'", "'m'"),
                new Change("Tag", "prop", "round", Change.Type.REMOVED, true, null, null, null),
                new Change("Tag", "prop", "plain", Change.Type.REMOVED, true, null, null, null),
                new Change("Tag", "prop", "label", Change.Type.ADDED, true, null, null, null));

        assertThat(ChangesText.of("ui", changes, false)).isEqualTo("""
                # ui
                4 breaking, 1 other.

                ## Breaking
                ### Tag
                - Removed props: round, plain
                - New required prop: label
                - The default of the prop `size` changed from `'s'` to `'m'`.

                ## Other
                ### (package)
                - New component: Chip""");
        assertThat(ChangesText.of("ui", changes, true))
                .contains("1 other (not shown)")
                .doesNotContain("Chip");
    }

    @Test
    void aPageLosesItsPaddingAndIsCutAtHeadingsOutsideCode() {
        PageText page = new PageText("""
                # Tag


                ## Install {#setup}
                ```sh
                ## Not a heading


                |  kept  |
                ```
                ### With pnpm
                ## API
                | Prop     | Type |
                | :------- | ---- |
                """);

        assertThat(page.whole()).startsWith("# Tag\n\n## Install").endsWith("| Prop | Type |\n|:-|-|");
        assertThat(page.section("install")).contains("heading\n\n\n|  kept  |").endsWith("### With pnpm");
        assertThat(page.section("pnpm")).isEqualTo("### With pnpm");
        assertThatThrownBy(() -> page.section("heading"))
                .hasMessage("The page has no section 'heading'. It has: Install, With pnpm, API.");
    }
}
