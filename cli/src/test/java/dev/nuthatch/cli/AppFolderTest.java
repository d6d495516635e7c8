package dev.nuthatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.cli.impact.AppFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AppFolderTest {
    @TempDir
    Path repository;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(repository.resolve(path).getParent());
        Files.writeString(repository.resolve(path), text);
    }

    static Stream<Arguments> lockfiles() {
        return Stream.of(
                Arguments.of("package-lock.json", """
                        {"packages": {"node_modules/@a/kit": {"version": "9.0.0"}, "web/node_modules/@a/kit": {"version": "1.2.0-rc.1"}}}"""),
                Arguments.of("web/package-lock.json", """
                        {"dependencies": {"@a/kit": {"version": "1.2.0-rc.1"}}}"""),
                Arguments.of("web/pnpm-lock.yaml", "dependencies:\n  '@a/kit': 1.2.0-rc.1_vue@3.3.4\n"),
                Arguments.of("pnpm-lock.yaml", """
                        importers:
                          admin: {dependencies: {'@a/kit': {specifier: ^9, version: 9.0.0}}}
                          web: {devDependencies: {'@a/kit': {specifier: ^1.0.0, version: 1.2.0-rc.1(vue@3.5.0)}}}
                        """),
                Arguments.of(
                        "yarn.lock",
                        "\"@a/kit@^9\":\r\n  version \"9.0.0\"\r\n\r\n\"@a/kit@1\", \"@a/kit@^1.0.0\":\r\n  version \"1.2.0-rc.1\"\r\n"),
                Arguments.of("yarn.lock", "\"@a/kit@npm:1, @a/kit@npm:^1.0.0\":\n  version: 1.2.0-rc.1\n"),
                Arguments.of("bun.lock", """
                        {"packages": {"@a/kit": ["@a/kit@1.2.0-rc.1", "", {}],},}"""),
                Arguments.of("node_modules/@a/kit/package.json", "{\"version\": \"1.2.0-rc.1\"}"));
    }

    @ParameterizedTest
    @MethodSource("lockfiles")
    void theVersionIsTheOneThatThisAppHas(String path, String text) throws IOException {
        write(".git/HEAD", "");
        write("web/package.json", "{\"dependencies\": {\"@a/kit\": \"^1.0.0\", \"pinned\": \"2.0.0\"}}");
        assertThat(AppFolder.read(repository.resolve("web")).versionOf("@a/kit"))
                .isEmpty();
        write(path, text);
        AppFolder app = AppFolder.read(repository.resolve("web"));
        assertThat(app.versionOf("@a/kit")).contains("1.2.0-rc.1");
        assertThat(app.versionOf("pinned")).contains("2.0.0");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ignoredFoldersAreSkipped(boolean isRepository) throws Exception {
        if (isRepository) {
            assertThat(new ProcessBuilder("git", "init", "--quiet")
                            .directory(repository.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        write(".gitignore", "/made\n");
        for (String path : List.of(
                "src/页 面.js", "src/made/a.js", "made/a.js", "node_modules/x/a.js", ".nuxt/a.js", "public/a.min.js")) {
            write(path, "import 'kit';");
        }
        assertThat(AppFolder.read(repository).scan("kit").inventory().mentions())
                .map(mention -> mention.place().file())
                .containsExactlyInAnyOrder("src/页 面.js", "src/made/a.js");
    }
}
