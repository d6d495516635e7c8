package dev.nuthatch.docs.page;

import static dev.nuthatch.docs.page.DocsFolder.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.docs.page.DocsFolder.Result;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class FrontMatterTest {
    @Test
    void isReadAsYaml() {
        Result page = page("""
                ---
                # a comment
                title: Nested # another
                nav:
                  title: Wrong
                description: >-
                  First line
                  second line.
                quote: 'It''s
                  quick'
                order: 1.10
                tags: [a, b]
                nothing:
                ---
                """);

        assertThat(page.converted().frontMatter())
                .isEqualTo(Map.of(
                        "title", "Nested",
                        "nav", "{\"title\":\"Wrong\"}",
                        "description", "First line second line.",
                        "quote", "It's quick",
                        "order", "1.10",
                        "tags", "a, b"));
        assertThat(page.warnings()).isEmpty();
    }

    @Test
    void anInvalidValueIsTextAndTheOthersAreStillYaml() {
        Result page = page("---\ndescription: 'It''s quick'\ntitle: Step one: install\norder:2\n---\n# Other\n");

        assertThat(page.converted().frontMatter())
                .isEqualTo(Map.of("title", "Step one: install", "description", "It's quick", "order", "2"));
        assertThat(page.warnings()).containsExactly("invalid-front-matter page.md:3", "invalid-front-matter page.md:4");
    }

    @Test
    void mayBeEmpty() {
        assertThat(page("---\n---\n\n# Empty\n").article().children())
                .extracting(Element::tagName)
                .containsExactly("h1");
    }

    @Test
    void aliasesCannotMakeItHuge() {
        Result page = page("---\na: &a " + "x".repeat(100_000) + "\nb: [" + "*a,".repeat(1000) + "]\n---\n");

        assertThat(page.converted().frontMatter()).isEmpty();
        assertThat(page.warnings()).containsExactly("invalid-front-matter page.md:1");
    }

    @Test
    void aHomePageShowsItsHeroAndFeaturesAboveItsText() {
        Result page = new DocsFolder()
                .with("guide/day.svg", "")
                .with("guide/night.svg", "")
                .convert("""
                ---
                layout: home
                hero:
                  name: Pebble
                  text: Small <b onclick="x()">parts</b>
                  tagline: <script>1</script>
                  image: { light: day.svg, dark: night.svg, alt: A stone }
                  actions:
                    - { text: Source, link: "https://example.com/", theme: alt }
                    - { text: Bad, link: "javascript:x()" }
                features:
                  - { icon: 🪨, title: Solid, details: It lasts., link: "#more" }
                ---
                ## More
                """);
        Element home = page.article().child(0);

        assertThat(page.converted().page().title()).isEqualTo("Pebble");
        assertThat(page.converted().page().description()).isEqualTo("Small parts");
        assertThat(home.select("[data-hero] p").eachText()).containsExactly("Small parts", "<script>1</script>");
        assertThat(home.select("[onclick], script")).isEmpty();
        assertThat(home.select("a").eachAttr("href")).containsExactly("https://example.com/", "#more");
        assertThat(home.select("img").eachAttr("data-only")).containsExactly("light", "dark");
        assertThat(page.converted().files()).containsExactly("docs/guide/day.svg", "docs/guide/night.svg");
        assertThat(page.converted().page().markdown()).startsWith("# Pebble\n").contains("## Solid\n\nIt lasts.");
        assertThat(page.warnings()).containsExactly("unsafe-link page.md:3");
    }

    @Test
    void aLayoutThatCannotBeDrawnIsAWarning() {
        assertThat(page("---\ntitle: A\nlayout: showcase\n---\nText").warnings())
                .containsExactly("unknown-syntax page.md:3");
        assertThat(page("---\nlayout: home\n---\n").warnings()).containsExactly("empty-page page.md:2");
        assertThat(page("---\nlayout: home\nfeatures: many\n---\nText").warnings())
                .containsExactly("invalid-front-matter page.md:3");
    }
}
