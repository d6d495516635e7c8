package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NavigationIT {
    private static final String FILLER = "Some text.\n\n".repeat(60);

    @Test
    void aDocsTreeAndItsMenusWorkInABrowser() throws IOException {
        Path folder = LibraryFixture.withButton("fern-ui")
                .with("nuthatch.json", """
                        { "siteStyles": ["docs/site.css"], "repository": "https://git.example.com/fern/ui" }
                        """)
                .with("docs/site.css", "article h1 { text-transform: uppercase }")
                .with("docs/.vitepress/config.ts", """
                        export default {
                          title: 'Fern',
                          themeConfig: {
                            logo: { light: '/light.svg', dark: '/dark.svg' },
                            editLink: { pattern: 'https://git.example.com/edit/:path' },
                            nav: [{ text: 'More', items: [{ text: 'Themes', link: '/theming/' }] }],
                            sidebar: [
                              { text: 'Web', collapsed: true, items: [
                                { text: 'Apps', items: [{ text: 'Setup <span>New</span>', link: '/web/apps/setup' }] },
                              ] },
                              { text: 'Looks', collapsed: true, items: [{ text: 'Theming', link: '/theming/' }] },
                            ],
                          },
                        }
                        """)
                .with("docs/public/light.svg", square("green"))
                .with("docs/public/dark.svg", square("lime"))
                .with("docs/theming/index.md", "# Theming\n\n[Register](/web/apps/setup#zu-jian-zhu-ce)\n")
                .with(
                        "docs/web/apps/setup.md",
                        "# Setup\n\n![A square](/light.svg)\n\n" + FILLER + "## 组件注册\n\n" + FILLER)
                .writeTo(Run.folder("navigation"));

        assertThat(Run.in(folder, Run.NUTHATCH, "build-site", "--no-demos", "--out", "out")
                        .ok())
                .doesNotContain("warning:");
        assertThat(Run.nodeTests(
                                "navigation",
                                Map.of("SITE", folder.resolve("out/site").toString()))
                        .ok())
                .contains("fail 0");
    }

    private static String square(String color) {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='26' height='26'><path d='M0 0h26v26H0z' fill='%s'/></svg>"
                .formatted(color);
    }
}
