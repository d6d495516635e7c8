package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommandsIT {
    private static Run nuthatch(Path folder, String... arguments) {
        return Run.in(
                folder,
                Stream.concat(Stream.of(Run.NUTHATCH), Stream.of(arguments)).toArray(String[]::new));
    }

    @Test
    void buildWritesItsPartsKeepsThemThroughAFailureAndCleanRemovesThem() throws IOException {
        Path library = LibraryFixture.withButton("ui").writeTo(Run.folder("local"));
        Path out = library.resolve("out");

        nuthatch(library, "build", "--out", "out").ok();
        assertThat(Stream.of(
                                "package/package.json",
                                "package.tgz",
                                "site/en-US/button.html",
                                "components.json",
                                "report.json")
                        .map(out::resolve))
                .allMatch(Files::exists);
        assertThat(nuthatch(library, "build-site", "--out", "out").ok()).contains("Built 1 component");
        assertThat(Json.read(Files.readAllBytes(out.resolve("report.json")), JsonNode.class)
                        .at("/counts/pagesReused")
                        .asInt())
                .isEqualTo(1);

        Files.writeString(library.resolve("src/components/button/index.ts"), "\nexport {");
        assertThat(nuthatch(library, "build", "--out", "out", "--only", "package", "--no-cache")
                        .failed(1))
                .contains("src/components/button/index.ts:2");
        assertThat(out.resolve("report.json")).content().contains("syntax-error");
        assertThat(out.resolve("package.tgz")).exists();

        nuthatch(library, "clean").ok();
        assertThat(out).doesNotExist();
    }

    @Test
    void buildReplacesNothingThatItDidNotWrite() throws IOException {
        Path library =
                LibraryFixture.withButton("ui").with("site/mine.txt", "mine").writeTo(Run.folder("foreign"));

        assertThat(nuthatch(library, "build", "--out", ".").failed(1)).contains("no build wrote it");
        nuthatch(library, "build", "--only", "package", "--out", ".").ok();
        assertThat(nuthatch(library, "build-site", "--out", ".").failed(1)).contains("no build wrote it");
        nuthatch(library, "clean").ok();

        assertThat(library.resolve("package.tgz")).doesNotExist();
        assertThat(library.resolve("site/mine.txt")).hasContent("mine");
    }

    @Test
    void diffComparesTarballsAndNamedPackagesInEachFormat() throws IOException {
        Path folder = Run.folder("diff");
        for (String size : List.of("1", "2")) {
            Files.write(
                    folder.resolve(size + ".tgz"),
                    TarFixture.of("ui", size + ".0.0")
                            .file(
                                    "package/index.d.ts",
                                    "export type Size = " + (size.equals("1") ? "'<b>' | " : "") + "'m';")
                            .tgz());
        }
        Files.writeString(folder.resolve("broken.tgz"), "no archive");

        assertThat(nuthatch(folder, "diff", "1.tgz", "2.tgz", "--format", "markdown")
                        .failed(1))
                .contains("## Breaking\n\n- The type `Size` changed from `'<b>' | 'm'` to `'m'`");
        assertThat(nuthatch(folder, "diff", "2.tgz", "1.tgz").ok()).contains("of which breaking: 0");
        String json = nuthatch(folder, "diff", "is-number@6.0.0", "is-number@^7", "--format", "json")
                .ok();
        JsonNode named = Json.read(json.substring(json.indexOf('{')), JsonNode.class);
        assertThat(Stream.of("from", "to", "bump")
                        .map(field -> named.path(field).asText()))
                .containsExactly("6.0.0", "7.0.0", "none");
        assertThat(nuthatch(folder, "diff", "1.tgz", "broken.tgz").failed(1)).contains("broken.tgz cannot be read");
        assertThat(nuthatch(folder, "diff", "is-number@99", "1.tgz").failed(1))
                .contains("npm could not get is-number@99");
        nuthatch(folder, "diff", "1.tgz", "github:acme/ui").failed(2);
    }

    @Test
    void convertPrintsOneFileOrMirrorsAFolder() throws IOException {
        Path folder = LibraryFixture.empty()
                .with("文 档/a.md", "# A\n\n[B](sub/b.md#b) ![](x.png)")
                .with("文 档/sub/b.md", "# B\n## Props\n| Prop | Description |\n|-|-|\n| size | S |")
                .with("文 档/x.png", "png")
                .writeTo(Run.folder("convert"));

        assertThat(nuthatch(folder, "convert", "文 档/a.md").ok())
                .startsWith("<h1 id=\"a\">A</h1>")
                .contains("href=\"sub/b.html#b\"");
        assertThat(Json.read(
                                nuthatch(folder, "convert", "文 档/sub/b.md", "--to", "json")
                                        .ok(),
                                JsonNode.class)
                        .at("/api/0/rows/0/name")
                        .asText())
                .isEqualTo("size");
        nuthatch(folder, "convert", "文 档", "--out", "out").ok();
        assertThat(Stream.of("out/a.html", "out/sub/b.html", "out/x.png").map(folder::resolve))
                .allMatch(Files::exists);
    }
}
