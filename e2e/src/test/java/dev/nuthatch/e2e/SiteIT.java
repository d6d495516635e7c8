package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(Instance.SHARED)
class SiteIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static Author author;
    private static String secondRelease;

    /** The example library as 1.0.0, and as 1.1.0 with a page of awkward demos and a component that has no page. */
    @BeforeAll
    static void pushTwoReleases() throws IOException {
        author = new Author(
                NUTHATCH,
                "site",
                LibraryFixture.from(LibraryFixture.CHECKOUT.resolve("examples/pebble-ui"))
                        .edit("package.json", "@example/pebble-ui", "@acme/site"));
        author.release("1.0.0");
        author.files
                .component("chip", """
                        <script setup lang="ts">
                        const { removeLabel = 'Remove' } = defineProps<{
                          /** Read out for the button */
                          removeLabel?: string;
                        }>();
                        </script>
                        <template><button :aria-label="removeLabel" /></template>
                        """)
                .with("src/components/extras/README.md", Files.readAllBytes(Path.of("src/test/resources/extras.md")))
                .with(
                        "src/components/extras/active.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><text/><script>document.querySelector('text').textContent = origin</script></svg>");
        secondRelease = author.change("package.json", "1.0.0", "1.1.0").release("1.1.0");
    }

    @Test
    void theSiteWorksInABrowser() throws IOException {
        Path out = Run.folder("static");
        Run.in(author.folder, Run.NUTHATCH, "build-site", "--out", out.toString())
                .ok();

        assertThat(Run.nodeTests(
                                "site",
                                Map.of(
                                        "DOCS_URL",
                                        NUTHATCH.url() + "/docs/site/",
                                        "STATIC_SITE",
                                        out.resolve("site").toString(),
                                        "GIVEN_SITE",
                                        siteOfAGivenPackage().toString()))
                        .ok())
                .contains("fail 0");
    }

    /** The package is no plugin, and its subpath shares state with its entry. The sources are only a guide. */
    private static Path siteOfAGivenPackage() throws IOException {
        byte[] tarball = new TarFixture()
                .file("package/package.json", """
                        { "name": "given", "version": "1.0.0", "peerDependencies": { "vue": "^3.5.0" },
                          "exports": { ".": "./index.js", "./state": "./state.js", "./style.css": "./all.css" } }""")
                .file("package/state.js", "export const state = { count: 0 };")
                .file("package/index.js", """
                        import { defineComponent, h } from 'vue';
                        import { state } from './state.js';
                        export const Tag = defineComponent({
                          name: 'MyTag',
                          props: { tone: String },
                          setup: () => () => h('b', 'packed, count ' + state.count),
                        });""")
                .file("package/all.css", "b { color: rgb(1, 2, 3) }")
                .tgz();
        Path folder = LibraryFixture.empty()
                .with("given.tgz", tarball)
                .with("docs/index.md", """
                        :::demo
                        ```vue
                        <script setup>import { state } from 'given/state'; state.count++;</script>
                        <template><my-tag /></template>
                        ```
                        :::
                        """)
                .writeTo(Run.folder("given"));
        Run.in(folder, Run.NUTHATCH, "build", "--out", "out", "--package", "given.tgz")
                .ok();

        assertThat(folder.resolve("out/package.tgz")).hasBinaryContent(tarball);
        return folder.resolve("out/site");
    }

    @Test
    void theRootLeadsToEachLibrarysSite() {
        assertThat(Jsoup.parse(NUTHATCH.text("/")).select(".tiles a").eachAttr("href"))
                .contains("docs/pebble-ui/", "docs/site/");
        assertThat(NUTHATCH.text("/assets/theme.css")).contains("--brand");
    }

    @Test
    void aBrokenDemoIsOnlyAWarningOnItsLineOfThePage() {
        assertThat(secondRelease)
                .contains(
                        "src/components/extras/README.md:52:18: warning: The demo does not compile: Cannot find './gone'");
    }

    @Test
    void eachVersionHasLlmsTxtWhoseLinksGiveMarkdown() {
        assertThat(NUTHATCH.text("/docs/site/1.0.0/llms.txt"))
                .startsWith("# Pebble UI 1.0.0")
                .contains("[Button](en-US/button.md): Starts an action")
                .doesNotContain("extras");
        assertThat(NUTHATCH.text("/docs/site/1.0.0/en-US/button.md"))
                .startsWith("# Button")
                .contains("```vue\n<template>");
        assertThat(NUTHATCH.text("/docs/site/1.1.0/llms.txt")).contains("[Chip](en-US/chip.md)");
        assertThat(NUTHATCH.text("/docs/site/1.1.0/en-US/chip.md")).contains("| `remove-label` |");
    }

    @Test
    void pagesHaveAStrictPolicyAndPushedFilesASandbox() {
        Function<String, String> policy = path -> NUTHATCH.get(path)
                .headers()
                .firstValue("Content-Security-Policy")
                .orElse("");

        assertThat(policy.apply(author.page("latest")))
                .startsWith("default-src 'none'; script-src 'self'")
                .doesNotContain("unsafe");
        assertThat(Stream.of(
                                "/docs/site/latest/demos/frame.html",
                                "/docs/site/latest/files/docs/logo.svg",
                                "/cdn/site/latest/README.md")
                        .map(policy))
                .allSatisfy(header -> assertThat(header).startsWith("sandbox").doesNotContain("allow-same-origin"));
    }

    @ParameterizedTest
    @CsvSource({
        "/docs/site,latest/en-US/index",
        "/docs/site/1.0.0/,1.0.0/en-US/index",
        "/docs/site/latest/zh-CN,latest/zh-CN/index",
        "/docs/site/latest/en-US/button/,latest/en-US/button",
        "/docs/site/latest/fr-FR/button,latest/en-US/button"
    })
    void aUrlThatIsNearlyAPagesLeadsToIt(String path, String target) {
        assertThat(NUTHATCH.get(path).headers().firstValue("Location"))
                .contains(NUTHATCH.url() + "/docs/site/" + target);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--to=vue", "--no-code-tools", "--template=page.vue"})
    void aPageConvertedToVueCompilesAndKeepsItsTextAsText(String option) throws IOException {
        Path folder = LibraryFixture.empty()
                .with(
                        "a.md",
                        "# {{ t }}\n\n## {{ h }}\n\n`{{ a b }}` {{ x }} Array<Item> </template><script>1</script> <a v-if=\"!\" :b=\"!\">b</a>\n\n```vue\n<p>{{ c }}</p>\n```\n")
                .with(
                        "page.vue",
                        "<script setup>const n = 1</script><template><main>{{ n }}<!-- title --><!-- content --></main></template>")
                .writeTo(Run.folder("vue"));
        Run.in(
                        folder,
                        Stream.of(Run.NUTHATCH, "convert", "a.md", "--out=.", "--to=vue", option)
                                .distinct()
                                .toArray(String[]::new))
                .ok();

        String text = Jsoup.parse(Run.in(
                                folder,
                                Run.NODE,
                                LibraryFixture.CHECKOUT
                                        .resolve("e2e/node/render-sfc.ts")
                                        .toString(),
                                "a.vue")
                        .ok())
                .text();

        assertThat(text)
                .contains(
                        "{{ t }} {{ h }} {{ a b }} {{ x }} Array<Item> </template><script>1</script> b <p>{{ c }}</p>");
        assertThat(text.contains("Copy")).isEqualTo(!option.equals("--no-code-tools"));
    }
}
