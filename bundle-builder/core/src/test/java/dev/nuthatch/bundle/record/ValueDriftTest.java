package dev.nuthatch.bundle.record;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueDriftTest {
    /** One prop with a type and a default, against a row with its own and with options. */
    private static List<Diagnostic> drift(
            String type, String initial, String rowType, String rowDefault, String options) {
        ObjectNode json = Json.object().put("name", "Tag");
        ArrayNode values = json.putArray("props")
                .addObject()
                .put("name", "size")
                .put("type", type)
                .put("default", initial)
                .putArray("values");
        Pattern.compile("'(\\w+)'").matcher(type).results().forEach(match -> values.add(match.group(1)));
        ApiTable.Row row = new ApiTable.Row(
                "size",
                "",
                rowType,
                options == null ? List.of() : List.of(options.split(" ")),
                rowDefault,
                false,
                null,
                false,
                7);
        return ValueDrift.of(
                Json.convert(json, Component.class),
                List.of(new ApiTable("Tag", false, ApiTable.Kind.PROPS, "en-US", "tag.md", List.of(row))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            's' | 'm'           ¦ 's' | "l" | 'xl'  ¦               ¦ 'l', 'xl'
            1 | 2 | undefined   ¦ 1 | 2.0 | 3       ¦               ¦ 3
            'top' | 'left'      ¦ top | left | side ¦               ¦ 'side'
            's' | 'm'           ¦ string            ¦ s m or l      ¦ 'l'
            's' | 'm'           ¦ "m" | "s" | ''    ¦               ¦
            's' | 'm'           ¦ 's'               ¦               ¦
            's' | 'm'           ¦ TagSize           ¦               ¦
            's' | 'm'           ¦ string | number   ¦               ¦
            's' | 'm'           ¦ string            ¦ same as the s ¦
            's' | 'm'           ¦ Omit<S, 'a' | 'l' | 'b'> ¦        ¦
            's' | (string & {}) ¦ 's' | 'l'         ¦               ¦
            's' | number        ¦ 's' | 12          ¦               ¦
            's' | Other         ¦ 's' | 'l'         ¦               ¦
            string              ¦ 's' | 'l'         ¦               ¦
            """)
    void aTypeDriftsOnlyByALiteralThatItCertainlyLacks(String type, String rowType, String options, String lacking) {
        assertThat(drift(type, null, rowType, null, options))
                .extracting(Diagnostic::describe)
                .map(text -> text.replaceFirst("\n.*", ""))
                .isEqualTo(
                        lacking == null
                                ? List.of()
                                : List.of("tag.md:7: warning: The prop 'size' of Tag does not take " + lacking
                                        + ", but its docs say it does [drift-type]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            boolean   ¦ true          ¦ false     ¦ true
            number    ¦ 10            ¦ 20        ¦ true
            string    ¦ '10'          ¦ 20        ¦ true
            string    ¦ '8px'         ¦ 12px      ¦ true
            's' | 'm' ¦ 'm'           ¦ s         ¦ true
            's' | 'm' ¦ 'm'           ¦ "l"       ¦ true
            boolean   ¦ true          ¦ True      ¦ false
            boolean   ¦ null          ¦ false     ¦ false
            number    ¦ 0.5           ¦ .50       ¦ false
            number    ¦ 8             ¦ 8px       ¦ false
            number    ¦ 300           ¦ 0.3s      ¦ false
            number    ¦ 1 / 3         ¦ 0.33      ¦ false
            number    ¦ 0             ¦ Automatic ¦ false
            number    ¦ false         ¦ 2         ¦ false
            's' | 'm' ¦ 'm'           ¦ "m"       ¦ false
            's' | 'm' ¦ 'm'           ¦ inherited ¦ false
            's' | 'm' ¦ Sizes.Small   ¦ s         ¦ false
            string    ¦ ''            ¦ 'Cancel'  ¦ false
            string    ¦ '#fff'        ¦ 'white'   ¦ false
            string    ¦ 'ok'          ¦ '确定'     ¦ false
            """)
    void aDefaultDriftsOnlyIfTwoPlainValuesDiffer(String type, String initial, String stated, boolean drifts) {
        assertThat(drift(type, initial, null, stated, null))
                .extracting(Diagnostic::code)
                .isEqualTo(drifts ? List.of("drift-default") : List.of());
    }
}
