package dev.nuthatch.common.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.json.ScriptConfig;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptValuesTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            export default { a: 'async loading' } ==> async loading
            export default { a: "import('x') await y" } ==> import('x') await y
            export default { 'a': '\\x41\\u0042\\u{1F600}\\'' } ==> AB😀'
            const b = 'x'; export default { a: `${b}y` + 'z' } as const satisfies Config ==> xyz
            const a = 'x'; const config: Config = { a }; export { config as default } ==> x
            module.exports = { ...imported, a: 'x' } ==> x
            export = { ['a']: (undefined ?? null) || 'x' } ==> x
            const o = { b: { c: 'x' } }; export default { a: !false ? o.b['c'] : 'y' } ==> x
            export default { a: ['x', 'y'].join(';') } ==> x;y
            export default defineConfig(async ({ mode }) => { const a = 'x'; await f(); return { a }; }) ==> x
            export default function () { return { a: 'x' }; } ==> x
            export default mergeConfig(imported, defineConfig({ a: 'x' })) ==> x
            const c = { a: 'x' }; c.b = 1; function f(c) { c.a = 2; } export default c ==> x
            """)
    void aPlainValueIsRead(String script, String expected) {
        assertThat(ScriptValues.defaultExport("a.ts", script).get("a").text()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '~', textBlock = """
            export default { a: list.map(f) } ==> list.map(f)
            export default { a: process.env.X ? 'x' : 'y' } ==> process.env.X ? 'x' : 'y'
            export default { a: 'x', ...imported } ==> imported
            export default { a: 'x', [key]: 1 } ==> [key]: 1
            export default { a: `x${y}` } ==> ${y}
            export default { get a() { return 1 } } ==> get a() { return 1 }
            const a = b, b = a; export default { a } ==> a
            let a = 'x'; if (y) a = 'z'; export default { a } ==> a = 'z'
            const c = { a: 'x' }; c.a += 'y'; export default c ==> c.a += 'y'
            const c = { a: 'x' }; Object.assign(c, d); export default c ==> Object.assign(c, d)
            module.exports = { a: 'x' }; delete module.exports.a ==> delete module.exports.a
            exports.a = 'x' ==> exports.a = 'x'
            const a = 'x'; export default ({ a }) => ({ a }) ==> a
            export default () => { if (x) return {}; return { a: 'x' } } ==> if (x) return {};
            export { default } from './other' ==> export { default } from './other'
            """)
    void aValueThatNeedsRunningIsUnknownAtItsPlace(String script, String source) {
        assertThat(ScriptValues.defaultExport("a.ts", "\n" + script).get("a"))
                .isEqualTo(new Value.Unknown("a.ts", 2, source));
    }

    @Test
    void theKnownItemsOfAnArrayAreKept() {
        assertThat(ScriptConfig.read("a.js", "const a = [0x10, ...b, ...[-1, true]]; a.push(2); export default { a }"))
                .hasToString("{\"a\":[16.0,null,-1.0,true,null]}");
    }

    @ParameterizedTest
    @CsvSource({"'[...c%d, ...c%<d]'", "c%d + c%<d"})
    void constantsThatDoubleInSizeAreRefused(String doubled) {
        String script = IntStream.range(0, 60)
                .mapToObj(i -> "const c" + (i + 1) + " = " + doubled.formatted(i) + ";")
                .collect(Collectors.joining("", "const c0 = 'x';", "export default c60"));

        assertThatThrownBy(() -> ScriptValues.defaultExport("a.js", script))
                .hasMessageStartingWith("a.js:1: error: The configuration has more than the limit");
    }
}
