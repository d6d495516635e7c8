package dev.nuthatch.common.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.script.ScriptModule.Binding;
import dev.nuthatch.common.script.ScriptModule.Export;
import dev.nuthatch.common.script.ScriptModule.Import;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptModuleTest {
    @Test
    void everyFormOfImportIsListed() {
        assertThat(ScriptModule.parse("a.ts", """
                        import a, { b as c, type D } from './x' with { type: 'json' };
                        import * as all from "y";
                        import type T from 'z';
                        import './😀.css';
                        """).imports())
                .containsExactly(
                        new Import("./x", "default", "a", false, 1),
                        new Import("./x", "b", "c", false, 1),
                        new Import("./x", "D", "D", true, 1),
                        new Import("y", "*", "all", false, 2),
                        new Import("z", "default", "T", true, 3),
                        new Import("./😀.css", null, null, false, 4));
    }

    @Test
    void everyFormOfExportIsListed() {
        assertThat(ScriptModule.parse("a.ts", """
                        export * from './a';
                        export * as ns from './b';
                        export { default as X, type Y } from './c';
                        export type * from './d';
                        export const { p, q: [r = 1] } = o, s = <any>1;
                        export interface I {}
                        export default function main() {}
                        """).exports())
                .containsExactly(
                        new Export("*", "*", "./a", false, 1),
                        new Export("ns", "*", "./b", false, 2),
                        new Export("X", "default", "./c", false, 3),
                        new Export("Y", "Y", "./c", true, 3),
                        new Export("*", "*", "./d", true, 4),
                        new Export("p", "p", null, false, 5),
                        new Export("r", "r", null, false, 5),
                        new Export("s", "s", null, false, 5),
                        new Export("I", "I", null, true, 6),
                        new Export("default", "main", null, false, 7));
    }

    @Test
    void aBindingGivesItsPlaceInTheText() {
        String text = "// 按钮 😀\nconst packages = { a: <b /> };\nfunction f() { const inner = 1; }";
        ScriptModule module = ScriptModule.parse("a.js", text);

        assertThat(module.errorLine()).isNull();
        assertThat(module.bindings()).extracting(Binding::name).containsExactly("packages", "f");
        assertThat(module.binding("packages"))
                .contains(new Binding("packages", false, 2, text.indexOf("const"), text.indexOf('{')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            export default {}                                      | true
            export /* a */ default class {}                        | true
            export { default } from './a.vue'                      | true
            const a = 1; export { a as default }                   | true
            export * as default from './a'                         | true
            exports.default = {}                                   | true
            export default { name: , ) (                           | true
            export const defaultLocale = 'en'                      | false
            export { default as Icon } from './a.vue'              | false
            export const note = 'export default x' // defineOptions | false
            export const props = { size: { default: 1 } }          | false
            export default interface Props {}                      | false
            """)
    void aDefaultExportIsToldBySyntax(String text, boolean expected) {
        assertThat(ScriptModule.parse("index.ts", text).hasDefaultExport()).isEqualTo(expected);
    }

    /** On a thread with the usual stack, this input ends the JVM inside the native parser. */
    @Test
    void aVeryAmbiguousScriptIsRefusedWithoutEndingTheJvm() {
        assertThatThrownBy(() -> ScriptModule.parse("a.tsx", "x = " + "<T>(".repeat(200_000)))
                .hasMessageStartingWith("a.tsx:1: error: The script is too large or too damaged");
    }
}
