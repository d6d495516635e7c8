package dev.nuthatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.layout.Layouts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    private void run(String... words) {
        StringWriter output = new StringWriter();
        assertThat(Nuthatch.run(new PrintWriter(output), new PrintWriter(output), words))
                .as(output::toString)
                .isZero();
    }

    private void init() {
        run("init", folder.toString(), "--name", "@acme/ui");
    }

    private void addRate() {
        run("add", "rate", "--yes", "--dir", folder.toString());
    }

    @Test
    void theSiteHasATitleAndNoPhoneFrame() throws IOException {
        init();

        SiteRules site = Layouts.read(LibraryFixture.from(folder).source()).site();
        assertThat(site.title()).isEqualTo("Acme UI");
        assertThat(site.phone()).isFalse();
    }

    @Test
    void settingsThatAreThereAreKept() throws IOException {
        Files.writeString(folder.resolve("nuthatch.json"), "{\"phone\": true}");

        init();

        assertThat(folder.resolve("nuthatch.json")).hasContent("{\"phone\": true}");
    }

    @Test
    void anAddedComponentIsMadeKnownToTheTypeChecker() throws IOException {
        init();
        Path types = folder.resolve("library.d.ts");
        Files.writeString(types, Files.readString(types).strip().replace("\n", "\r\n"));

        addRate();

        assertThat(Files.readString(types))
                .contains("`Acme${Name}`")
                .endsWith("/label';\r\nexport { default as Rate } from './src/components/rate';\r\n");
        assertThat(folder.resolve("src/components/rate/style.css")).content().contains(".dark .acme-rate");
    }

    @Test
    void aLibraryThatInitDidNotMakeGetsNeitherTypesNorDarkRules() throws IOException {
        LibraryFixture.withButton("ui").with("library.d.ts", "export {};").writeTo(folder);

        addRate();

        assertThat(folder.resolve("library.d.ts")).hasContent("export {};");
        assertThat(folder.resolve("src/components/rate/style.css")).content().doesNotContain(".dark");
    }
}
