package dev.nuthatch.common.script;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SiteScriptsTest {
    private record Modules(Map<String, String> files) implements SiteScripts.Sources {
        @Override
        public Optional<String> resolve(String importer, String specifier) {
            return Optional.of(specifier.replace("./", "")).filter(files::containsKey);
        }

        @Override
        public String text(String path) {
            return requireNonNull(files.get(path));
        }
    }

    private static Value read(Map<String, String> files) {
        return SiteScripts.defaultExport("config.ts", new Modules(files), Set.of("head"));
    }

    private static List<String> texts(Value list) {
        return list.items().stream().map(item -> item.text().orElse("?")).toList();
    }

    @Test
    void importsAreFollowedInEveryForm() {
        Value value = read(Map.of(
                "config.ts", """
                import usual, { link as linkTo, fromStar } from './a.ts'
                import * as all from './b.ts'
                import { version } from './package.json'
                import { named } from './old.js'
                export default [usual, linkTo('x'), fromStar, all.fromStar, `v${version}`, named, require('./old.js').named]
                """,
                "a.ts", """
                const base = '/guide/'
                export function link(name: string, suffix = '.html') { return base + name + suffix }
                export * from './b.ts'
                export default 'usual'
                """,
                "b.ts", "export const fromStar = 'star'",
                "old.js", "module.exports = { named: 'old' }",
                "package.json", "{ \"version\": \"1.2.3\" }"));

        assertThat(texts(value)).containsExactly("usual", "/guide/x.html", "star", "star", "v1.2.3", "old", "old");
        assertThat(value.items().get(2)).isEqualTo(new Value.Text("star", 1, "b.ts"));
    }

    @Test
    void listsAreMapped() {
        assertThat(texts(read(Map.of("config.ts", """
                const label = ({ name, tag: mark = '!' }) => name.toLowerCase() + mark
                export default withPlugin(defineConfigWithTheme(
                  [{ name: 'A' }, { name: 'B', tag: '?' }].map(label)
                    .concat([['c', 'd']].flatMap(([first, second], i) => [`${first}${i}`, second]))))
                """)))).containsExactly("a!", "b?", "c0", "d");
    }

    @Test
    void theReadablePartsOfATextAndAnObjectAreKept() {
        Value value = read(Map.of("config.ts", """
                import { more } from 'a-package'
                export default { label: `New ${more()}`, head: [], ...more }
                """));

        assertThat(value.get("label").text()).contains("New " + SiteScripts.UNREADABLE);
        assertThat(value.get("head")).isEqualTo(new Value.Unknown("config.ts", 2, "more"));
    }

    @Test
    void circlesAndBrokenModulesAreUnknownWhereTheyAreUsed() {
        Value value = read(Map.of(
                "config.ts",
                        "import { a, none } from './a.ts'\nimport bad from './bad.ts'\nexport default [a, none, bad]",
                "a.ts", "import { b } from './b.ts'\nexport const a = b\nexport * from './b.ts'",
                "b.ts", "import { a } from './a.ts'\nexport const b = a\nexport * from './a.ts'",
                "bad.ts", "export default {{"));

        assertThat(value.items()).hasSize(3).allMatch(Value.Unknown.class::isInstance);
    }

    @Test
    void mappingCannotDescribeAValueOfAnySize() {
        assertThatThrownBy(() -> read(Map.of("config.ts", """
                const ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
                const grow = list => list.flatMap(() => list)
                export default grow(grow(grow(grow(ten))))
                """)))
                .isInstanceOf(LibraryException.class)
                .hasMessageContaining("limit");
    }
}
