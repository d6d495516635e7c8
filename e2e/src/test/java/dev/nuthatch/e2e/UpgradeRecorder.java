package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Makes a released Nuthatch's folder for {@link UpgradeIT}. The README beside those folders has the command. */
@EnabledIfSystemProperty(named = "released", matches = ".+")
class UpgradeRecorder {
    private final Map<JsonNode, JsonNode> answers = new LinkedHashMap<>();
    private Instance nuthatch;

    @Test
    void record() throws IOException {
        Path folder = Files.createDirectories(UpgradeIT.RECORDINGS.resolve(System.getProperty("name")));
        // The builds' logs name the workers' host.
        try (Instance released = new Instance(
                System.getProperty("released"), Run.folder("released"), Map.of("HOSTNAME", "worker"), "--no-example")) {
            nuthatch = released;
            Author kit = pushKit();
            nuthatch.admin("POST", "/api/v1/libraries", "name", "vault", "private", true, "gate", "reject");
            Author vault = new Author(nuthatch, "vault");
            vault.release("1.0.0");
            JsonNode revoked = vault.token("write");
            nuthatch.admin("DELETE", vault.api("/tokens/" + revoked.path("id")));
            Map<String, String> tokens = Map.of(
                    "read", vault.token("read").path("token").asText(),
                    "write", vault.token("write").path("token").asText(),
                    "revoked", revoked.path("token").asText());

            observeLibrary(kit, "");
            observeLibrary(vault, tokens.get("read"));
            for (String stranger : List.of("", tokens.get("revoked"))) {
                for (String path : List.of(vault.api(""), vault.tarball("1.0.0"), vault.page("1.0.0"))) {
                    assertThat(observe(path, stranger).path("status").asInt()).isEqualTo(404);
                }
            }
            observe("/api/v1/components?q=badge", "");

            Author late = new Author(nuthatch, "late");
            nuthatch.holdingUp(late.name, () -> {
                late.push("-o", "nowait", "HEAD:refs/tags/v1.0.0").ok();
                late.awaitStatus(1, "bundling");
                Files.write(
                        folder.resolve("backup.zip"),
                        nuthatch.asAdmin("GET", "/api/v1/storage/backup", "").body());
            });
            Files.writeString(folder.resolve("tokens.json"), Json.pretty(tokens));
            Files.writeString(
                    folder.resolve("answers.jsonl"),
                    answers.entrySet().stream()
                            .map(one -> Json.text(List.of(one.getKey(), one.getValue())) + "\n")
                            .collect(Collectors.joining()));
        }
    }

    /** Releases that add, change and remove a component, a failed build, and previews of two branches. */
    private Author pushKit() throws IOException {
        Author kit = new Author(nuthatch, "kit", LibraryFixture.withButton("@acme/kit"));
        kit.release("1.0.0");
        kit.files
                .component("badge", """
                        <script setup lang="ts">
                        import { clamp } from '../../shared/clamp';
                        defineOptions({ name: 'AcmeBadge' });
                        const { count = 0 } = defineProps<{ count?: number }>();
                        defineEmits<{ clear: [] }>();
                        </script>
                        <template><sup class="acme-badge" @click="$emit('clear')">{{ clamp(count) }}</sup></template>
                        """)
                .with("src/shared/clamp.ts", "export const clamp = (count: number) => Math.min(count, 99);\n")
                .with("src/components/badge/style.scss", "$gap: 2px;\n.acme-badge { margin: var(--badge-gap, $gap) }\n")
                .with("src/components/badge/README.md", """
                        # Badge

                        Counts beside a [button](../button/README.md#props).

                        ## Usage

                        :::demo
                        ```vue
                        <template><acme-badge :count="3" /></template>
                        ```
                        :::
                        """)
                .with("src/components/badge/README.zh-CN.md", "# 徽标\n\n显示数量。\n\n## 用法\n\n放在按钮旁边。\n")
                .with("docs/start.md", "# Start\n\n![The mark](mark.svg)\n\n- Install it\n- Use it\n")
                .with("docs/mark.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"8\" height=\"8\"/>\n");
        kit.change(Author.BUTTON, "'s' | 'm'", "'s' | 'm' | 'l'").release("1.1.0");
        nuthatch.admin("PATCH", kit.api("/versions/1.0.0"), "deprecated", "Use 1.1.0");
        kit.push("main").ok();
        assertThat(kit.change(Author.BUTTON, "</button>", "")
                        .push("HEAD:refs/heads/tabs")
                        .ok())
                .contains("failed");
        kit.change(Author.BUTTON, "<slot />", "<slot /></button>")
                .push("HEAD:refs/heads/tabs")
                .ok();
        kit.files.without("src/components/badge");
        kit.commit().release("2.0.0-beta.1");
        return kit;
    }

    private void observeLibrary(Author author, String token) {
        JsonNode library = observe(author.api(""), token).path("json");
        observe(author.api(""), "admin");
        observe(author.api("/tokens"), "admin");
        observe(author.api("/builds"), token);
        observe("/docs/" + author.name, token);
        observePackage(author.packageName, token);
        List<String> versions = new ArrayList<>(List.of("latest"));
        versions.addAll(observe(author.api("/versions"), token).path("json").findValuesAsText("version"));
        library.path("previews").forEach(preview -> versions.add(preview.asText()));
        for (String version : versions) {
            Stream.of("/versions/" + version, "/versions/" + version + "/api", "/diff?from=1.0.0&to=" + version)
                    .forEach(path -> observe(author.api(path), token));
            for (JsonNode component : observe(author.api("/versions/" + version + "/components"), token)
                    .at("/json/items")) {
                String name = component.path("name").asText();
                observe(author.api("/versions/" + version + "/components/" + name), token);
                observe(author.api("/components/" + name + "/versions"), token);
            }
            Stream.of("package.json", "dist/style.css", "dist/esm/index.mjs")
                    .forEach(file -> observe("/cdn/" + author.name + "/" + version + "/" + file, token));
            observeDocs("/docs/" + author.name + "/" + version + "/", token);
        }
    }

    private void observePackage(String name, String token) {
        observe("/npm/-/package/" + name + "/dist-tags", token);
        observe(request("/npm/" + name, token).put("accept", "application/vnd.npm.install-v1+json"));
        for (JsonNode manifest : observe("/npm/" + name, token).at("/json/versions")) {
            String version = manifest.path("version").asText();
            observe("/npm/" + name + "/" + version, token);
            observe(manifest.at("/dist/tarball").asText().replace(Observation.BASE, ""), token);
            observe("/docs?package=" + name + "&version=" + version + "&component=Button", token);
        }
    }

    private void observeDocs(String root, String token) {
        observe(root, token);
        for (String path : List.of(
                "en-US/button", "en-US/badge", "zh-CN/badge", "en-US/start", "en-US/button.md", "demos/runtime.js")) {
            observe(root + path, token)
                    .at("/article/links")
                    .fieldNames()
                    .forEachRemaining(link -> observe(link.replaceFirst("#.*", ""), token));
        }
    }

    private static ObjectNode request(String path, String token) {
        ObjectNode request = Json.object().put("path", path);
        return token.isEmpty() ? request : request.put("as", token);
    }

    private JsonNode observe(String path, String token) {
        return observe(request(path, token));
    }

    private JsonNode observe(JsonNode request) {
        return answers.computeIfAbsent(request, unused -> Observation.of(nuthatch, request));
    }
}
