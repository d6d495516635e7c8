package dev.nuthatch.common.given;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.blob.Gzip;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.source.SourceTree;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GivenPackageTest {
    private static TarFixture ui() {
        return TarFixture.of("ui", "1.0.0");
    }

    private static Map<String, String> texts(byte[] tarball) {
        Map<String, String> texts = new TreeMap<>();
        GivenPackage.unpack(tarball).files().forEach((path, bytes) -> texts.put(path, new String(bytes, UTF_8)));
        return texts;
    }

    private static void assertRefused(byte[] tarball, String message) {
        assertThatThrownBy(() -> GivenPackage.unpack(tarball))
                .isInstanceOf(LibraryException.class)
                .hasMessageContaining(message);
        assertThatThrownBy(() -> GivenPackage.manifestOf(tarball)).hasMessageContaining(message);
    }

    @Test
    void itsManifestIsReadAloneAndHasALimit() {
        byte[] tarball = ui().file("package/./package.json", "{\"name\": \"later\", \"version\": \"2.0.0\"}")
                .file("package/lib/package.json", "not JSON")
                .tgz();
        assertThat(GivenPackage.manifestOf(tarball).name()).isEqualTo("later");
        assertRefused(
                ui().file("package/package.json", new byte[GivenPackage.MOST_MANIFEST_BYTES + 1])
                        .tgz(),
                "package.json that is larger than the limit of 4 MiB");
    }

    @Test
    void hasTheFilesThatNpmInstalls(@TempDir Path app) throws Exception {
        String deep = "d".repeat(120) + "/按钮.js";
        byte[] tarball = ui().file("other-top/a.js", "first")
                .file("package/a.js", "second")
                .file("outside.js", "no folder")
                .file("package/./lib//b.js", "b")
                .header('5', "package/empty/", 0, "")
                .header('2', "package/soft", 0, "../../outside")
                .header('1', "package/hard", 0, "package/a.js")
                .header('6', "package/pipe", 0, "")
                .pax('x', "path", "package/" + deep)
                .file("package/short", "pax")
                .entry('L', "././@LongLink", ("package/gnu/" + deep + "\0").getBytes(UTF_8))
                .file("package/short", "gnu")
                .pax('g', "path", "package/global.js")
                .file("package/c.js", "c")
                .file("package/.gitignore", "renamed")
                .file("package/lib/.npmignore", "kept")
                .file("package/lib/.gitignore", "dropped")
                .zeros(512)
                .file("package/after-gap.js", "seen")
                .zeros(1024)
                .file("package/after-end.js", "unseen")
                .tgz();
        Files.write(app.resolve("ui.tgz"), tarball);
        Files.writeString(app.resolve("package.json"), "{}");
        Process npm = new ProcessBuilder("npm install ./ui.tgz --offline --no-audit --cache cache".split(" "))
                .directory(app.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(npm.getInputStream().readAllBytes(), UTF_8);
        assertThat(npm.waitFor()).as(output).isZero();

        Path folder = app.resolve("node_modules/ui");
        Map<String, String> installed = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                installed.put(folder.toUri().relativize(file.toUri()).getPath(), Files.readString(file));
            }
        }
        assertThat(texts(tarball))
                .isEqualTo(installed)
                .containsEntry("a.js", "second")
                .containsEntry(deep, "pax")
                .containsKey("after-gap.js")
                .hasSize(9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"package/../../x", "../x", "/package/x", "package/a/../b", "package/..\\x"})
    void refusesAPathThatLeaves(String path) {
        assertRefused(ui().file(path, "x").tgz(), "leaves its folder: " + path);
        assertRefused(ui().pax('x', "path", path).file("package/x", "x").tgz(), "leaves its folder: " + path);
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(new byte[GivenPackage.MOST_BYTES + 1], "larger than the limit of 64 MiB");
        assertRefused(ui().header('0', "package/big", 1L << 32, "").tgz(), "more than the limit of 256 MiB");

        ByteArrayOutputStream padded = new ByteArrayOutputStream();
        padded.writeBytes(ui().tgz());
        byte[] zeros = Gzip.of(new byte[1 << 20]);
        for (int i = 0; i < 257; i++) {
            padded.writeBytes(zeros);
        }
        assertRefused(padded.toByteArray(), "more than the limit of 256 MiB");

        TarFixture many = ui();
        for (int i = 1; i < GivenPackage.MOST_FILES; i++) {
            many.file("package/" + i, "");
        }
        assertThat(GivenPackage.unpack(many.tar()).files()).hasSize(GivenPackage.MOST_FILES);
        assertRefused(many.file("package/last", "").tar(), "more than the limit of 50000 files");
    }

    @Test
    void namesWhatIsWrongWithATarball() {
        assertRefused(new byte[0], "is empty");
        assertRefused("<html>Not found</html>".getBytes(UTF_8), "not a gzipped tar archive");
        assertRefused(Gzip.of("text ".repeat(200).getBytes(UTF_8)), "does not match its checksum");
        assertRefused(new TarFixture().file("package.json", "{}").tgz(), "no package.json in its top folder");
        assertRefused(new TarFixture().file("package/package.json", "{").tgz(), "Not valid JSON");
        assertRefused(TarFixture.of("ui", "one").tgz(), "\"one\" is not a valid version");
        assertRefused(TarFixture.of("../ui", "1.0.0").tgz(), "not a valid npm package name");
        assertRefused(ui().file("package/a", "").file("package/a/b", "").tgz(), "a is both a file and a folder");
        assertRefused(ui().header('0', "package/a", 0, "target").tgz(), "contradicts itself");
        assertRefused(ui().pax('x', "size", "0").file("package/a", "text").tgz(), "contradicts itself");
    }

    @Test
    void refusesEveryTruncation() {
        TarFixture fixture = ui().file("package/index.js", "export {}");
        for (byte[] whole : new byte[][] {fixture.tgz(), fixture.tar()}) {
            for (int length = whole.length > 512 ? 512 : 2; length < whole.length; length++) {
                assertRefused(Arrays.copyOf(whole, length), "cut short");
            }
        }
    }

    @Test
    void aDamagedByteIsRefusedOrChangesNothing() {
        byte[] whole = ui().file("package/index.js", "export const answer = 42").tgz();
        Random random = new Random(13);
        int refused = 0;
        for (int i = 0; i < 500; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 + random.nextInt(255));
            try {
                assertThat(texts(damaged)).isEqualTo(texts(whole));
            } catch (LibraryException e) {
                assertThat(e.diagnostics()).extracting(Diagnostic::code).containsExactly("invalid-package");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(400);
    }

    @Test
    void takesWhatNpmWouldPublish() {
        GivenPackage given = GivenPackage.unpack(new TarFixture()
                .file("package/package.json", "\ufeff" + """
                        { "name": "ui", "version": "v1.2.3", "dependencies": [], "peerDependencies": { "vue": "3", "x": null } }""")
                .file("package/a\\b.js", "")
                .tgz());

        assertThat(given.version()).isEqualTo("1.2.3");
        assertThat(given.manifest().packages("peerDependencies")).isEqualTo(Map.of("vue", "3"));
        assertThat(given.readme()).isEmpty();
        assertThat(given.warnings()).extracting(Diagnostic::file).containsExactly("a\\b.js");
    }

    @Test
    void readsTheReadmeInAnyEncoding() {
        TarFixture fixture = ui().file("package/README.zh-CN.md", "别的").file("package/README", "plain");

        assertThat(GivenPackage.unpack(fixture.tgz()).readme()).contains("plain");
        fixture.file("package/Readme.md", "# Café\r\n".getBytes(UTF_16));
        assertThat(GivenPackage.unpack(fixture.tgz()).readme()).contains("# Café\n");
    }

    @Test
    void travelsWhereNoSourceCanBe() {
        Tree sources = new Tree(new TreeMap<>(Map.of("a.md", "1")), new TreeMap<>(Map.of("b.md", "a.md")));
        Tree both = GivenPackage.with(sources, "2");

        assertThat(SourceTree.isSource(GivenPackage.PATH)).isFalse();
        assertThat(GivenPackage.hashIn(sources)).isEmpty();
        assertThat(GivenPackage.hashIn(both)).contains("2");
        assertThat(GivenPackage.without(both)).isEqualTo(sources);
    }
}
