package dev.nuthatch.layout;

import static dev.nuthatch.layout.DocsTreeTest.CONFIG;
import static dev.nuthatch.layout.DocsTreeTest.library;
import static dev.nuthatch.layout.DocsTreeTest.warnings;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.MenuItem;
import dev.nuthatch.common.library.Menus;
import dev.nuthatch.common.library.PageSource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SiteMenusTest {
    private static LibraryFixture site(String config) {
        return library("docs/index.md", "docs/guide/index.md", "docs/guide/setup.md", "docs/parts/card.md")
                .with(CONFIG, config);
    }

    private static Menus menus(Library library, String locale) {
        return library.site().config().menus(locale, "");
    }

    private static String sidebars(Library library, String locale) {
        return menus(library, locale).sidebars().stream()
                .map(sidebar -> sidebar.prefix() + ": " + outline(sidebar.items()))
                .collect(Collectors.joining("; "));
    }

    private static String outline(List<MenuItem> items) {
        return items.stream()
                .map(item -> item.label()
                        + (item.badge().isEmpty() ? "" : "<" + item.badge() + ">")
                        + (item.page() == null && item.url().isEmpty()
                                ? ""
                                : "=" + requireNonNullElse(item.page(), "") + item.url())
                        + (item.collapsed() == null ? "" : item.collapsed() ? "+" : "-")
                        + (item.items().isEmpty() ? "" : "[" + outline(item.items()) + "]"))
                .collect(Collectors.joining(", "));
    }

    @Test
    void everyFormOfVitePressKeepsItsOrder() {
        Library library = Layouts.read(site("""
                import { defineConfig } from 'vitepress'
                import { parts } from './menus'
                const badge = text => `<span class="new">${text}</span>`
                export default defineConfig({
                  title: 'Acme', description: 'Parts', base: '/ui/',
                  themeConfig: {
                    logo: { light: '/logo.svg', dark: '/dark.svg' },
                    nav: [{ text: 'Guide', link: '/guide/' }, { text: 'More', items: [{ text: 'Web', link: 'https://example.com' }] }],
                    socialLinks: [{ icon: 'github', link: 'https://example.com/acme' }],
                    editLink: { pattern: 'https://example.com/edit/:path' },
                    sidebar: {
                      '/guide/': { base: '/guide/', items: [
                        { text: `Set <code>up</code> ${badge('New')}`, link: 'setup.html#first' },
                        { text: 'Old', collapsed: true, children: [{ text: 'Q&amp;A', link: 'index.md' }] },
                      ] },
                      '/parts/': [...parts(), { text: 'Home', link: '/' }],
                    },
                  },
                })
                """)
                .with(
                        "docs/.vitepress/menus.ts",
                        "export const parts = () => ['card'].map(name => ({ text: name, link: `/parts/${name}` }))")
                .with("docs/public/logo.svg", "<svg/>")
                .with("docs/public/dark.svg", "<svg/>")
                .source());
        Menus menus = menus(library, "en-US");

        assertThat(sidebars(library, "en-US"))
                .isEqualTo(
                        "guide/: Set up<New>=guide/setup#first, Old+[Q&A=guide/index]; parts/: card=parts/card, Home=index");
        assertThat(outline(menus.top())).isEqualTo("Guide=guide/index, More[Web=https://example.com]");
        assertThat(outline(menus.social())).isEqualTo("GitHub=https://example.com/acme");
        assertThat(requireNonNull(menus.edit()).urlOf("docs/guide/setup.md"))
                .contains("https://example.com/edit/guide/setup.md");
        assertThat(menus.description()).isEqualTo("Parts");
        assertThat(library.site().title()).isEqualTo("Acme");
        assertThat(library.site().logo()).isEqualTo("docs/public/logo.svg");
        assertThat(library.site().config().darkLogo()).isEqualTo("docs/public/dark.svg");
        assertThat(library.warnings()).isEmpty();
    }

    @Test
    void eachLocaleHasItsOwnMenusOrElseTheRoots() {
        Library library = Layouts.read(site("""
                export default {
                  themeConfig: { sidebar: { '/': [{ text: 'Setup', link: '/guide/setup' }], '/fr/': [{ text: 'Pose', link: '/fr/guide/setup' }] } },
                  locales: {
                    root: { label: 'English', lang: 'en' },
                    zh: { label: '中文', lang: 'zh-CN', title: '零件', themeConfig: { sidebar: [{ text: '安装', link: '/zh/guide/setup' }] } },
                    fr: { lang: 'fr' },
                    de: { lang: 'de' },
                  },
                }
                """)
                .with("docs/zh/guide/setup.md", "# 安装")
                .with("docs/fr/guide/setup.md", "# Pose")
                .with("docs/de/guide/setup.md", "# Aufbau")
                .source());

        assertThat(Stream.of("en-US", "zh-CN", "fr", "de").map(locale -> sidebars(library, locale)))
                .containsExactly(
                        ": Setup=guide/setup", ": 安装=guide/setup", ": Pose=guide/setup", ": Setup=guide/setup");
        assertThat(menus(library, "zh-CN").title()).isEqualTo("零件");
        assertThat(menus(library, "zh-CN").language()).isEqualTo("中文");
        assertThat(menus(library, "de").language()).isEmpty();
    }

    @Test
    void whatCannotBeReadOrLeadsNowhereIsAWarningOnItsLine() {
        Library library = Layouts.read(site("""
                import { generate, shared } from 'a-plugin'
                export default {
                  themeConfig: { logo: '/none.svg', sidebar: [
                    ...generate(),
                    { text: `Setup ${shared.tag}`, link: '/guide/setup' },
                    { text: 'Gone', link: '/guide/gone' },
                    { text: 'Script', link: 'javascript:alert(1)' },
                    { text: 'Part', link: `/parts/${shared.name}` },
                    { text: shared.label, link: '/parts/card' },
                  ] },
                  rewrites: id => id,
                }
                """).source());

        assertThat(sidebars(library, "en-US")).isEqualTo(": Setup=guide/setup, =parts/card");
        assertThat(warnings(library))
                .containsExactly(
                        "broken-image config.ts:3",
                        "unreadable-config config.ts:4",
                        "unreadable-config config.ts:5",
                        "broken-link config.ts:6",
                        "unsafe-link config.ts:7",
                        "unreadable-config config.ts:8",
                        "unreadable-config config.ts:9",
                        "unreadable-config config.ts:11");
    }

    @Test
    void aConfigurationWithASyntaxErrorCostsOnlyItsMenus() {
        Library library = Layouts.read(
                site("export default {\n  title: 'A'\n  base: '/' }").source());

        assertThat(library.pages()).hasSize(4);
        assertThat(library.warnings()).extracting(Diagnostic::severity).containsExactly(Severity.WARNING);
    }

    @Test
    void aChangeToAnImportedFileIsSeenInAnyEncoding() {
        LibraryFixture library =
                site("import sidebar from './sidebar.json'\nexport default { themeConfig: { sidebar } }");
        String file = "docs/.vitepress/sidebar.json";
        assertThat(warnings(Layouts.read(library.source()))).containsExactly("unreadable-config config.ts:2");

        library.with(file, "[{ \"text\": \"One\", \"link\": \"/guide/\" }]");
        assertThat(sidebars(Layouts.read(library.source()), "en-US")).isEqualTo(": One=guide/index");

        library.with(file, "[\r\n{ \"text\": \"二\", \"link\": \"/guide/\" }]".getBytes(StandardCharsets.UTF_16));
        assertThat(sidebars(Layouts.read(library.source()), "en-US")).isEqualTo(": 二=guide/index");
    }

    @Test
    void aJsonFileWithAListForEachLocaleIsTheSidebar() {
        Library library = Layouts.read(library(
                        "examples/docs/en-US/card.md",
                        "examples/docs/en-US/tag.md",
                        "examples/docs/es/card.md",
                        "CHANGELOG.md")
                .with("examples/menu.json", "[{ \"name\": \"Shop\", \"path\": \"/shop\" }]")
                .with("examples/nav.config.json", """
                        { "en-US": [{ "name": "News", "path": "/changelog" }, { "name": "Parts", "groups": [
                            { "groupName": "Basic", "list": [{ "path": "/tag", "title": "Tag" }, { "path": "/card", "title": "Card" }] }] }],
                          "es": [{ "name": "Tarjeta", "path": "/card" }] }
                        """)
                .source());

        assertThat(sidebars(library, "en-US")).isEqualTo(": News=changelog, Parts[Basic[Tag=tag, Card=card]]");
        assertThat(sidebars(library, "es")).isEqualTo(": Tarjeta=card");
        assertThat(library.pages()).extracting(PageSource::name).containsExactly("card", "tag", "changelog");
        assertThat(library.site().config().file()).isEqualTo("examples/nav.config.json");
        assertThat(library.warnings()).isEmpty();
    }

    @Test
    void soAreTheListsInAScriptsFunctions() {
        Library library = Layouts.read(library("demo/docs/ssr/enUS/index.md", "src/button/demos/zhCN/index.md")
                .with("demo/store/menu-options.js", """
                        const extra = item => [item.en, render(item)]
                        export function guides({ lang }) { return translate(lang, [{ en: 'SSR', zh: '服务端', path: '/ssr' }]) }
                        export function parts({ lang }) {
                          return translate(lang, [counted({ en: 'Parts', zh: '零件', children: [{ en: 'Button', path: '/button' }] })])
                        }
                        """)
                .source());

        assertThat(sidebars(library, "en-US")).isEqualTo(": SSR=ssr, Parts[Button=button]");
        assertThat(sidebars(library, "zh-CN")).isEqualTo(": 服务端=ssr, 零件[Button=button]");
        assertThat(library.warnings()).isEmpty();
    }

    @Test
    void settingsWinAndTheirLabelsStayText() {
        Library library = Layouts.read(site("export default { title: 'Theirs', themeConfig: { sidebar: generate() } }")
                .with("docs/guide/setup.zh-CN.md", "# 安装")
                .with("nuthatch.json", """
                        {
                          "title": "Ours", // A comment.
                          "sidebar": [{ "text": { "en-US": "List<T>", "zh-CN": "列表" }, "items": ["guide/setup",
                            "gone"] }],
                          "nav": [{ "text": "Card", "link": "docs/parts/card.md" }],
                          "repository": "https://git.example.com/acme/ui",
                          "editLink": "https://git.example.com/edit/:path",
                        }
                        """)
                .source());
        Menus menus = menus(library, "en-US");

        assertThat(sidebars(library, "en-US")).isEqualTo(": List<T>[=guide/setup]");
        assertThat(sidebars(library, "zh-CN")).isEqualTo(": 列表[=guide/setup]");
        assertThat(outline(menus.top())).isEqualTo("Card=parts/card");
        assertThat(outline(menus.social())).isEqualTo("git.example.com=https://git.example.com/acme/ui");
        assertThat(requireNonNull(menus.edit()).urlOf("docs/a b.md"))
                .contains("https://git.example.com/edit/docs/a%20b.md");
        assertThat(library.site().title()).isEqualTo("Ours");
        assertThat(warnings(library)).containsExactly("broken-link nuthatch.json:4");
    }

    @Test
    void aWrongSettingIsAnErrorThatGivesItsForm() {
        assertThatThrownBy(() -> Layouts.read(library()
                        .with("nuthatch.json", "{ \"sidebar\": [{ \"label\": \"A\" }] }")
                        .source()))
                .hasMessageContaining("text, link, base, items and collapsed");
        assertThatThrownBy(() -> Layouts.read(library()
                        .with("nuthatch.json", "{ \"editLink\": \"javascript::path\" }")
                        .source()))
                .hasMessageContaining("a URL with :path");
    }
}
