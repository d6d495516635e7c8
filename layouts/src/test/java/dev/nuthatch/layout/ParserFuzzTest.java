package dev.nuthatch.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.json.Yaml;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Damaged input gives a result or a diagnostic, and never another exception or a hang. */
class ParserFuzzTest {
    private static final List<String> SCRIPT_TOKENS = List.of(
            "export ",
            "default ",
            "import ",
            " from ",
            "const ",
            "config",
            " = ",
            "...",
            "=>",
            "${",
            " as ",
            "type ",
            "return ",
            "function ",
            "module.exports",
            ".push(",
            "?",
            "||",
            "+",
            "!",
            ";",
            "<T>",
            "defineConfig(",
            "/*",
            "\\u{",
            "0x",
            "'a'",
            "{ a }",
            "declare ",
            "class ");
    private static final String SCRIPT = """
            import { a, type B } from './a';
            export * as c from './c';
            const items = [{ path: 'tag', title: `Tag ${'\\u6807'}` + "x" }, ...a], { d = 1 } = a;
            items.push(d);
            export default defineConfig(({ mode }) => {
              const css = { base: 'style/base.less', preprocessorOptions: { scss: { additionalData: '@import "@/a";' } } };
              return { name: 'ui', css, build: { srcDir: !1 ? 'a' : 'src', skipInstall: ['tag'], css },
                site: { defaultLang: 'zh-CN', locales: { 'zh-CN': { title: 'UI', nav: [{ title: 'a', items }] } } } };
            });
            """;
    private static final String WORKSPACE =
            "packages: ['packages/*']\ncatalog: &all\n  vue: ^3.5.0\ncatalogs:\n  next: *all\n  old:\n    a: |\n      1.0\n";
    private static final Map<String, String> FILES = Map.of(
            "package.json", """
            {"name": "@a/ui", "version": "1.0.0", "browserslist": {"production": []},
             "peerDependencies": {"vue": "^2.6.0 || >=2.7 <3"}, "dependencies": {"b": "workspace:^", "a": "catalog:old"}}""",
            "packages/b/package.json", """
            {"name": "b", "version": "1.0.0", "main": "src/a.js", "dependencies": {"b": "workspace:*"}, "devDependencies": {"c": "1"}}""",
            "nuthatch.json", """
            {"guides": "docs", "color": "#123", "defaultLocale": "en-US", "aliases": {"~/*": ["src/*"]}, "categories": ["a"],
             "jsx": {"pragma": "h"}, "umdName": "Ui", "logo": "package.json", "exports": ["src/tag/index.ts"]}""",
            "tsconfig.json", """
            {"extends": ["./tsconfig"], "references": [{"path": "."}], // a
             "compilerOptions": {"baseUrl": ".", "paths": {"#/*": ["src/*"]}, "jsxImportSource": "vue"}}""",
            ".browserslistrc", "# a\n[production]\n> 1%\n[other]\nie 11\n",
            "pnpm-workspace.yaml", WORKSPACE,
            "src/components/tag/index.ts", SCRIPT);
    private static final List<Map<String, String>> LAYOUTS = List.of(
            Map.of(),
            Map.of("vant.config.mjs", SCRIPT),
            Map.of("vite.config.build.ts", SCRIPT, "src/config.json", """
                    {"docs": {"packages": [{"name": "a"}]}, "nav": [{"name": "a", "enName": "b",
                     "packages": [{"name": "Tag", "setup": true, "taro": true, "type": "methods", "version": "1"}]}]}"""),
            Map.of("src/config.json", "{\"sorts\": [\"a\"], \"packages\": [{\"name\": \"Tag\", \"sort\": \"0\"}]}"));

    @Test
    void layouts() {
        List<String> tokens =
                List.of("\"a\": ", "\"name\"", "\"\": {},", "_zh", "-CN", ".md", "index", "workspace:", "||");
        Mutator.fuzz(150, tokens, mutator -> {
            Map<String, String> files = new TreeMap<>(FILES);
            files.putAll(mutator.pick(LAYOUTS));
            String damaged = mutator.pick(List.copyOf(files.keySet()));
            LibraryFixture fixture = LibraryFixture.empty();
            for (String folder : List.of("src/tag/", "src/packages/tag/", "src/packages/__VUE/tag/", "docs/")) {
                fixture.with(folder + "index.ts", "export default 1").with(folder + "index.taro.vue", "");
                fixture.with(folder + "README" + mutator.generate(3).replaceAll("[\\\\\0/]", "") + ".md", "");
            }
            files.forEach(fixture::with);
            fixture.with(
                    damaged,
                    damaged.endsWith(".json") && mutator.below(3) > 0
                            ? mutator.mutateJson(files.get(damaged))
                            : mutator.mutate(files.get(damaged)));
            BlobStore blobs = BlobStore.inMemory();
            SourceTree source = new SourceTree(blobs, fixture.store(blobs));
            Library library = Monorepo.resolve(source, Layouts.read(source), (name, version) -> false);

            assertThat(library.components()).isNotEmpty();
            assertThat(library.manifest().version()).isNotNull();
        });
    }

    @Test
    void scripts() {
        Mutator.fuzz(120, SCRIPT_TOKENS, mutator -> {
            String path = mutator.pick(List.of("a.ts", "a.tsx"));
            String text = mutator.below(4) == 0 ? mutator.generate(12) : mutator.mutate(SCRIPT);

            assertThat(ScriptModule.parse(path, text).bindings())
                    .allMatch(binding -> text.indexOf(binding.name(), binding.statementStart()) >= 0);
            assertThat(ScriptValues.defaultExport(path, text).get("site", "locales"))
                    .isNotNull();
        });
    }

    @Test
    void yaml() {
        List<String> tokens =
                List.of("&a ", "*a", "*all", "- ", "? ", ": ", "!!int ", "!x ", "---\n", "|", "\\U", "<<");
        Mutator.fuzz(500, tokens, mutator -> {
            String text = mutator.below(4) == 0 ? mutator.generate(20) : mutator.mutate(WORKSPACE);

            assertThat(Yaml.read("a.yaml", text).toString()).isNotEmpty();
        });
    }

    @Test
    void decoding() {
        List<String> charsets = List.of(
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-32",
                "GB18030",
                "Big5",
                "SJIS",
                "EUC-KR",
                "ISO-2022-JP",
                "KOI8-R",
                "cp1252");
        Mutator.fuzz(500, List.of("\u00ff\u00fe", "\u0081", "\u00b0\u00a1", "\033$B", "utf-16"), mutator -> {
            byte[] sample = "@charset \"gbk\";\r\n/* 按鈕 ボタン 버튼 кнопка café 😀 */"
                    .getBytes(Charset.forName(mutator.pick(charsets)));

            assertThat(DecodedText.of(mutator.pick(List.of("a.md", "a.css")), mutator.mutate(sample))
                            .text())
                    .doesNotContain("\r", "\0");
        });
    }
}
