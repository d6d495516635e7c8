package dev.nuthatch.common.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nuthatch.common.component.Component;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComponentDiffTest {
    private static Component component(List<String> unknown, Component.Prop... props) {
        return new Component(
                "Tag",
                "acme-tag",
                "tag",
                "Tag",
                null,
                null,
                null,
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(props),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                new Component.Size(0, 0, 0),
                unknown);
    }

    private static Component.Prop prop(String type, String initial, boolean required) {
        return new Component.Prop("size", type, List.of(), initial, required, null, null, false);
    }

    private static Bump bump(Component from, Component to) {
        return Bump.of(ComponentDiff.between(from, to), true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            's' | 'm';        'm' | 's';        PATCH
            's' | 'm';        's' | 'm' | 'l';  MINOR
            's' | 'm';        string;           MINOR
            's' | 'm';        's';              MAJOR
            string;           's' | 'm';        MAJOR
            string | number;  number;           MAJOR
            Item[];           Option[];         MINOR
            Map<'a' | 'b', X>; Map<'a', X>;     MINOR
            """)
    void aTypeBreaksOnlyWhenItIsSeenToTakeLess(String from, String to, Bump expected) {
        assertThat(bump(component(List.of(), prop(from, null, false)), component(List.of(), prop(to, null, false))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            '';                      ;                        MINOR
            [];                      null;                    MINOR
            '24';                    24;                      MINOR
            "(a) => { return a; }"; a => { return a };       PATCH
            () => now();             () => later();           MINOR
            ;                        0;                       MAJOR
            'm';                     ;                        MAJOR
            """)
    void anEmptyOrEquivalentDefaultIsListedAndDoesNotBreak(String from, String to, Bump expected) {
        assertThat(bump(
                        component(List.of(), prop("string", from, false)),
                        component(List.of(), prop("string", to, false))))
                .isEqualTo(expected);
    }

    @Test
    void aLongTypeIsCutShortInItsSentence() {
        String icons = IntStream.range(0, 3000).mapToObj(i -> "'icon" + i + "'").collect(Collectors.joining(" | "));

        assertThat(ComponentDiff.between(
                        component(List.of(), prop(icons, null, false)),
                        component(List.of(), prop("string", null, false))))
                .singleElement()
                .satisfies(change ->
                        assertThat(change.sentence()).hasSizeLessThan(250).endsWith("…` to `string`."));
    }

    @Test
    void aNewPropBreaksOnlyIfItIsRequired() {
        assertThat(bump(component(List.of()), component(List.of(), prop("string", null, false))))
                .isEqualTo(Bump.MINOR);
        assertThat(bump(component(List.of()), component(List.of(), prop("string", null, true))))
                .isEqualTo(Bump.MAJOR);
    }

    @Test
    void anotherDefaultBreaksButWritingOutVuesOwnDoesNot() {
        assertThat(bump(
                        component(List.of(), prop("boolean", null, false)),
                        component(List.of(), prop("boolean", "false", false))))
                .isEqualTo(Bump.PATCH);
        assertThat(bump(
                        component(List.of(), prop("boolean", null, false)),
                        component(List.of(), prop("boolean", "true", false))))
                .isEqualTo(Bump.MAJOR);
    }

    @Test
    void aPropThatMayBeHiddenIsUnknownAndNotRemoved() {
        Component before = component(List.of(), prop("string", null, false));

        assertThat(ComponentDiff.between(before, component(List.of())))
                .extracting(Change::change, Change::breaking)
                .containsExactly(tuple(Change.Type.REMOVED, true));
        assertThat(ComponentDiff.between(before, component(List.of("props"))))
                .extracting(Change::change, Change::breaking)
                .containsExactly(tuple(Change.Type.UNKNOWN, false));
    }

    @Test
    void aTypeThatOnlyOneSideStatesIsUnknown() {
        assertThat(ComponentDiff.between(
                        component(List.of(), prop("string", null, false)),
                        component(List.of(), prop(null, null, false))))
                .extracting(Change::change, Change::aspect)
                .containsExactly(tuple(Change.Type.UNKNOWN, "type"));
    }

    @ParameterizedTest
    @CsvSource({
        "1.2.3,1.3.0,false",
        "1.2.3,2.0.0-rc.1,true",
        "0.2.3,0.2.4,false",
        "0.2.3,0.3.0,true",
        "0.9.0,1.0.0,true",
        "2.0.0-rc.1,2.0.0,true"
    })
    void onlySomeVersionsMayBreak(String from, String to, boolean allowed) {
        assertThat(Compatibility.mayBreak(from, to)).isEqualTo(allowed);
    }
}
