package dev.nuthatch.docs.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoosePageTest {
    @Test
    void aPageOnItsOwnFindsItsSourceFolderAndKeepsItsCodeInEveryFormat(@TempDir Path folder) throws IOException {
        LibraryFixture.empty()
                .with("site/.vitepress/config.ts", "export default { srcDir: 'content' }")
                .with("site/content/parts/a.md", "> [!TIP]\n> Shared.\n")
                .with("site/content/parts/a.js", "a(`{{ b }}`); // [!code ++]\n")
                .with("site/content/guide/page.md", "<!-- @include: @/parts/a.md -->\n\n<<< @/parts/a.js [Title]\n")
                .writeTo(folder);

        LoosePage page = LoosePage.read(folder.resolve("site/content/guide/page.md"), ".html");

        assertThat(page.warnings()).isEmpty();
        assertThat(Jsoup.parse(page.htmlDocument())
                        .select("[data-callout], figcaption, pre ins")
                        .eachText())
                .containsExactly("Tip Shared.", "Title", "a(`{{ b }}`);");
        assertThat(Jsoup.parse(new VuePage(VuePage.CONTENT, false, true).render(page.page()))
                        .select("[v-pre] .doc-code > pre:first-child")
                        .eachText())
                .containsExactly("a(`{{ b }}`);");
        assertThat(page.json()).contains("\"text\": \"Tip Shared. Title\"");
    }
}
