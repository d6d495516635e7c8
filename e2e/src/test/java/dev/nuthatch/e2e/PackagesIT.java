package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PackagesIT {
    private static Path build(LibraryFixture library) throws IOException {
        Path out = Run.folder("out");
        Run.in(
                        library.writeTo(Run.folder("library")),
                        Run.NUTHATCH,
                        "build",
                        "--only",
                        "package",
                        "--out",
                        out.toString())
                .ok();
        return out;
    }

    private static Path appWith(Path tarball, int vue) throws IOException {
        Path app = Run.folder("app");
        Files.writeString(app.resolve("package.json"), "{}");
        Run.in(
                        app,
                        "npm",
                        "install",
                        "--prefer-offline",
                        "--no-audit",
                        "--ignore-scripts",
                        tarball.toString(),
                        "vue@" + vue,
                        vue == 2 ? "vue-server-renderer@2" : "vue@3")
                .ok();
        return app;
    }

    @Test
    void modernCssAndVitesIdiomsKeepTheirMeaningInEveryFormat() throws IOException {
        Path out = build(LibraryFixture.from(LibraryFixture.CHECKOUT.resolve("e2e/src/test/resources/cases")));

        assertThat(Json.read(Files.readAllBytes(out.resolve("report.json")), JsonNode.class)
                        .get("diagnostics"))
                .isEmpty();
        assertThat(Run.nodeTests(
                                "cases",
                                Map.of(
                                        "APP",
                                        appWith(out.resolve("package.tgz"), 3).toString()))
                        .ok())
                .contains("fail 0");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.nuthatch.e2e.LayoutFixture#all")
    void thePackageWorksInViteWebpackTypeScriptNodeAndAScriptTag(LayoutFixture layout) throws IOException {
        Path tarball = build(layout.files()).resolve("package.tgz");
        Path app = appWith(tarball, layout.vue());

        assertThat(Run.nodeTests(
                                "packages",
                                Map.of(
                                        "APP",
                                        app.toString(),
                                        "TARBALL",
                                        tarball.toString(),
                                        "VUE",
                                        String.valueOf(layout.vue()),
                                        "FORMER_PATHS",
                                        Json.text(layout.formerPaths())))
                        .ok())
                .contains("fail 0");
    }

    @Test
    void eachDialectOfJsxRendersAndReacts() throws IOException {
        List<Map<String, Object>> cases = new ArrayList<>();
        for (JsxFixture dialect : JsxFixture.all()) {
            cases.add(Map.of(
                    "name",
                    dialect.name(),
                    "vue",
                    dialect.vue(),
                    "script",
                    build(dialect.files()).resolve("package/dist/ui.umd.js").toString(),
                    "html",
                    dialect.htmlAfterTyping()));
        }

        assertThat(Run.nodeTests("dialects", Map.of("CASES", Json.text(cases))).ok())
                .contains("pass " + cases.size());
    }

    @Test
    @ResourceLock(Instance.SHARED)
    void onePushPublishesTheTaroPackageAndItsPagesToo() throws IOException {
        Instance nuthatch = Instance.shared();
        String folder = "src/packages/__VUE/tag/";
        Author author = new Author(
                nuthatch,
                "twin",
                LibraryFixture.named("@acme/twin")
                        .with(
                                "src/config.json",
                                "{\"nav\": [{\"name\": \"基础\", \"packages\": [{\"name\": \"Tag\"}, {\"name\": \"Audio\", \"taro\": false}]}]}")
                        .with(folder + "index.vue", "<template><b /></template>")
                        .with(folder + "doc.md", "# Tag")
                        .with(folder + "doc.taro.md", "# 小程序里的 Tag")
                        .with(
                                folder + "index.taro.vue",
                                "<script setup>import Taro from '@tarojs/taro'</script><template><scroll-view @click=\"Taro.vibrateShort()\" /></template>")
                        .with("src/packages/__VUE/audio/index.vue", "<template><audio /></template>"));
        author.release("1.0.0");
        Path unpacked = Run.folder("taro");
        Files.write(
                unpacked.resolve("taro.tgz"),
                nuthatch.get("/npm/@acme/twin-taro/-/twin-taro-1.0.0.tgz").body());
        Run.in(unpacked, "tar", "xzf", "taro.tgz").ok();

        assertThat(unpacked.resolve("package/dist/esm/index.mjs"))
                .content()
                .contains("Tag")
                .doesNotContain("Audio");
        assertThat(unpacked.resolve("package/dist/esm/" + folder + "index.taro.vue.mjs"))
                .content()
                .contains("from \"@tarojs/taro\"")
                .doesNotContain("resolveComponent");
        assertThat(nuthatch.text("/docs/twin/1.0.0/zh-CN/tag-taro")).contains("小程序里的 Tag");
        assertThat(nuthatch.column(author.api("/versions/latest/components"), "name"))
                .containsExactly("Tag", "Audio");
    }
}
