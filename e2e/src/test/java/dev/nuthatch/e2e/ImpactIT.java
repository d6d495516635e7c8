package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The command on real tarballs. The syntaxes that it follows are tested beside their code. */
class ImpactIT {
    private static byte[] kit(String version, String peer, String script, String types) {
        return new TarFixture()
                .file("package/package.json", """
                        {"name": "kit", "version": "%s", "type": "module", "main": "index.js", "types": "index.d.ts",
                         "homepage": "https://kit.example/", "peerDependencies": {%s}}""".formatted(version, peer))
                .file("package/index.js", script)
                .file("package/index.d.ts", types)
                .tgz();
    }

    private static Run impact(Path app, String... options) {
        return Run.in(
                app,
                Stream.concat(Stream.of(Run.NUTHATCH, "impact"), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** The command's own lines come first, on its other stream. */
    private static JsonNode json(String output) {
        return Json.read(output.substring(output.indexOf("\n{")), JsonNode.class);
    }

    @Test
    void aVueAppIsComparedWithWhatItHasInstalledAndFixed() throws IOException {
        Path app = Run.folder("vue app");
        String script = """
                import { defineComponent, h } from 'vue';
                function named(name, options) { name = 'k-' + name; return defineComponent({ ...options, name, render: () => h('i') }); }
                export const Chip = named('chip', { props: { %s: String } });
                export const Toast = %s;
                """;
        String types =
                "import type { DefineComponent } from 'vue';\nexport declare const Chip: DefineComponent<{\n%s }>;\n%s";
        Path installed = Files.createDirectories(app.resolve("node_modules/kit"));
        byte[] first = kit(
                "1.0.0",
                "\"vue\": \"^3.5.0\"",
                script.formatted("kind", "Object.assign(() => {}, { fail() {} })"),
                types.formatted(
                        "/** @deprecated Use tone */\nkind?: string",
                        "export declare const Toast: { (): void; fail(): void };"));
        for (var file : GivenPackage.unpack(first).files().entrySet()) {
            Files.write(installed.resolve(file.getKey()), file.getValue());
        }
        Files.write(
                app.resolve("2.tgz"),
                kit(
                        "2.0.0",
                        "\"vue\": \"^3.5.0\"",
                        script.formatted("tone", "named('toast', {})"),
                        types.formatted("tone?: string", "export declare const Toast: DefineComponent<{}>;")));
        String page = "<template>\r\n  <k-chip kind=\"a\" />\r\n</template>\r\n";
        Files.writeString(app.resolve("Page.vue"), page);
        Files.writeString(app.resolve("save it.js"), "import { Toast } from 'kit';\nToast.fail();\nconst = ;");

        assertThat(impact(app, "--to", "2.tgz").failed(1))
                .contains(
                        "kit 1.0.0 to 2.0.0",
                        "Chip: The prop `kind` is removed. Probably now `tone`.",
                        "https://kit.example/")
                .contains(
                        "Page.vue:2  <k-chip kind=\"a\" />",
                        "The function `Toast.fail` is removed",
                        "--fix would rename 1")
                .contains("save it.js:3: warning: The file cannot be parsed");
        JsonNode results = json(impact(app, "--to", "2.tgz", "--format", "sarif")
                        .failed(1))
                .at("/runs/0/results");
        assertThat(results.findValuesAsText("uri")).containsExactly("Page.vue", "save%20it.js");
        assertThat(results.findValuesAsText("ruleId")).containsExactly("removed-prop", "removed-function");

        Files.delete(app.resolve("save it.js"));
        assertThat(impact(app, "--to", "2.tgz", "--fix").ok()).contains("Page.vue:2  kind to tone", "Breaks: 0");
        assertThat(app.resolve("Page.vue")).hasContent(page.replace("kind", "tone"));
        assertThat(impact(Run.folder("no app"), "--to", app.resolve("2.tgz").toString())
                        .failed(2))
                .contains("--from kit@VERSION");
    }

    @Test
    void aReactAppGetsItsFindingsAsJson() throws IOException {
        Path app = Run.folder("react app");
        String script = "export function Chip({ size = '%s' }) { return null; }\nexport const Tag = Chip;\n";
        String types = """
                import type { ReactElement } from 'react';
                export declare function Chip(props: { size?: string; tone?: %s; children%s: string }): ReactElement;
                %s
                export { Chip as Tag };
                """;
        String peer = "\"react\": \"^19.0.0\"";
        Files.write(
                app.resolve("1.tgz"),
                kit("1.0.0", peer, script.formatted("s"), types.formatted("'calm' | 'loud'", "?", "")));
        Files.write(
                app.resolve("2.tgz"),
                kit(
                        "2.0.0",
                        peer,
                        script.formatted("m"),
                        types.formatted("'calm'", "", "/** @deprecated Use Chip */")));
        Files.writeString(app.resolve("App.tsx"), """
                import { Chip, Tag } from 'kit';
                export const a = <Chip size="s" tone="loud">Text</Chip>;
                export const b = <Chip />;
                """);
        assertThat(json(impact(app, "--from", "1.tgz", "--to", "2.tgz", "--format", "json")
                                .failed(1))
                        .path("findings"))
                .map(found -> Stream.of("file", "line", "component", "kind", "name", "change", "certain")
                        .map(field -> found.path(field).asText())
                        .collect(Collectors.joining(" ")))
                .containsExactlyInAnyOrder(
                        "App.tsx 1 Tag component Tag deprecated true",
                        "App.tsx 2 Chip prop tone changed true",
                        "App.tsx 3 Chip prop size changed true",
                        "App.tsx 3 Chip prop children changed true");
    }
}
