package dev.nuthatch.impact.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.scan.AppScan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageReportTest {
    private static final String SOUND = """
            {"app": "@acme/商店", "packages": [{"name": "ui", "version": "1.0.0", "inventory": {
              "mentions": [{"place": {"file": "a.ts", "line": 1}, "reference": {"way": "import", "name": "toast"}}],
              "elements": [{"place": {"file": "src/b..c.vue", "line": 2}, "reference": {"way": "tag", "name": "x-y"},
                "members": [{"kind": "prop", "name": "size", "line": 3, "values": ["12"]}, {"kind": "event", "line": 4}]}],
              "cssVariables": [{"place": {"file": "c.css", "line": 5}, "name": "--x"}]}}]}""";

    private static UsageReport read(String json) {
        return UsageReport.read(json.getBytes(UTF_8));
    }

    private static UsageReport withVariables(int count, String file) {
        List<Inventory.CssVariable> variables =
                Collections.nCopies(count, new Inventory.CssVariable(new Place(file, 1), "--x"));
        return new UsageReport(
                "shop",
                List.of(new UsageReport.Dependency("ui", "1.0.0", new Inventory(List.of(), List.of(), variables))));
    }

    @Test
    void aSoundReportIsReadAndWrittenAlike() {
        UsageReport report = read(SOUND);
        assertThat(report.packages().get(0).inventory().size()).isEqualTo(5);
        assertThat(read(Json.text(report))).isEqualTo(report);
    }

    @Test
    void aScanKeepsItsMeaningOnTheWayToTheRegistry() {
        String app = """
                <script setup>
                import 'ui/style.css';
                import { Field } from 'ui';
                const props = defineProps(['rest']);
                </script>
                <template>
                  <Field v-model="text" v-bind="props.rest" label="" :max="-1e3" :hint="null" clear @blur="save" />
                  <component :is="props.rest" size="s" />
                </template>""";
        Inventory scanned =
                AppScan.of(Map.of("A.vue", app.getBytes(UTF_8)), "ui").inventory();
        Inventory received = read(Json.text(
                        new UsageReport("shop", List.of(new UsageReport.Dependency("ui", "1.0.0", scanned)))))
                .packages()
                .get(0)
                .inventory();
        // The empty name of a plain v-model differs from the unknown names of a spread.
        assertThat(received.elements().get(0).members()).extracting("name").contains("", (String) null);
        assertThat(received)
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*\\.(span|names)")
                .isEqualTo(scanned);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "@acme/商店"      | null               | app must be
            @acme/商店        | a\\nb              | app must be
            "packages"       | "other"            | packages must be
            "packages": [    | "packages": [null, | packages[0] is missing
            "ui"             | ""                 | packages[0].name must be
            1.0.0            | ^1.0.0             | packages[0].version must be
            "inventory"      | "other"            | packages[0].inventory is missing
            "mentions": [    | "mentions": [null, | mentions[0] is missing
            "mentions": [    | "mentions": [7,    | mentions[0] has a value of the wrong kind
            "place"          | "other"            | mentions[0].place is missing
            a.ts             | /etc/a.ts          | mentions[0].place.file must be
            a.ts             | x/../../a.ts       | mentions[0].place.file must be
            a.ts             | a\\u0000.ts        | mentions[0].place.file must be
            "line": 2        | "line": 0          | elements[0].place.line must be
            "line": 2        | "line": "two"      | elements[0].place.line has a value of the wrong kind
            "way": "tag",    | ''                 | elements[0].reference.way is missing
            "tag"            | "magic"            | elements[0].reference.way has a value of the wrong kind
            "x-y"            | null               | elements[0].reference.name must be
            "kind": "event", | ''                 | members[1].kind is missing
            "line": 4        | "line": -4         | members[1].line must be
            ["12"]           | [null]             | values[0] is missing
            ["12"]           | ["run()"]          | values[0] must be a literal
            "--x"            | null               | cssVariables[0].name must be
            """)
    void aWrongFieldIsNamed(String from, String to, String complaint) {
        assertThatThrownBy(() -> read(SOUND.replace(from, to)))
                .isInstanceOf(UsageReport.Invalid.class)
                .hasMessageContaining(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "<html>", "{\"app\": \"a\", \"packages\": [{\"name\": "})
    void whatIsNoObjectIsRefused(String body) {
        assertThatThrownBy(() -> read(body)).hasMessage("The report is not a JSON object");
    }

    @Test
    void eachLimitIsNamed() {
        withVariables(UsageReport.MOST_ENTRIES, "a.css").check();
        assertThatThrownBy(() -> read(Json.text(withVariables(UsageReport.MOST_ENTRIES + 1, "a.css"))))
                .hasMessageContaining("50001 entries, and the limit is 50000");
        assertThatThrownBy(withVariables(20_000, "a".repeat(450))::check).hasMessageContaining("the limit is 8 MiB");
    }
}
