package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The authors' commands, run from the unpacked archive in a path with spaces and Chinese. */
@ResourceLock(Instance.SHARED)
class AuthoringIT {
    private static final String PROGRAM = Run.unpackedArchive();

    private final Instance nuthatch = Instance.shared();

    private static Run run(Path folder, String... arguments) {
        return Run.in(
                folder, Stream.concat(Stream.of(PROGRAM), Stream.of(arguments)).toArray(String[]::new));
    }

    private static JsonNode read(Path file) throws IOException {
        return Json.read(Files.readAllBytes(file), JsonNode.class);
    }

    @Test
    void theTutorialGoesFromAnEmptyFolderToAnInstalledPackage() throws Exception {
        Path library = Run.folder("我的 组件").resolve("ui");
        run(library.getParent(), "init", "ui", "--name", "@tutorial/ui").ok();
        run(library, "add", "date-picker", "--kind", "tsx", "--category", "Form: 表单")
                .ok();
        assertThat(run(library, "add", "DatePicker").failed(1)).contains("Nothing was written");
        assertThat(run(library, "init", ".").failed(1)).contains("Nothing was written");
        Run.in(library, "sh", "-c", "git init && git add --all && git commit --message Start")
                .ok();
        String url = "http://127.0.0.1:" + Instance.freePort();
        Path log = Run.folder("dev").resolve("log");
        Process dev = Run.command(library, PROGRAM, "dev", "--port", url.replaceFirst(".*:", ""))
                .redirectOutput(log.toFile())
                .start();
        try {
            await().atMost(Instance.PATIENCE).until(() -> Files.readString(log).contains(url));
            assertThat(Run.nodeTests("dev", Map.of("LIBRARY", library.toString(), "URL", url))
                            .ok())
                    .contains("fail 0");
        } finally {
            dev.destroy();
        }
        String data = "--data=" + nuthatch.data;
        assertThat(run(library, "library", "create", "tutorial", "--gate", "reject", data)
                        .ok())
                .containsPattern("gate +reject");
        String token = run(library, "token", "create", "tutorial", "--scope", "write", data)
                .ok()
                .strip();

        assertThat(Run.in(
                                library,
                                "git",
                                "push",
                                nuthatch.url().replace("//", "//me:" + token + "@") + "/git/tutorial.git",
                                "HEAD:refs/tags/v0.1.0")
                        .ok())
                .contains("succeeded", "with 2 components")
                .doesNotContain("warning");
        assertThat(installed("@tutorial/ui").resolve("node_modules/@tutorial/ui/dist/style.css"))
                .content()
                .contains(".tutorial-date-picker");

        Path label = library.resolve("src/components/label/Label.vue");
        Files.writeString(label, Files.readString(label).replace(" | 'l'", ""));
        assertThat(run(library, "check", "--against", nuthatch.url() + "/docs/tutorial/latest/")
                        .failed(1))
                .contains("Breaking since 0.1.0: Label: The values of the prop `size`", "release this as 0.2.0");
        run(
                        library,
                        "token",
                        "revoke",
                        "tutorial",
                        Json.read(
                                        run(library, "token", "list", "tutorial", "--json", data)
                                                .ok(),
                                        JsonNode.class)
                                .at("/0/id")
                                .asText(),
                        data)
                .ok();
        assertThat(run(
                                library,
                                "library",
                                "deprecate",
                                "tutorial",
                                "0.1.0",
                                "Old",
                                "--url",
                                nuthatch.url(),
                                "--token",
                                token)
                        .failed(1))
                .isEqualTo("nuthatch: The token is not valid\n");
    }

    private Path installed(String name) throws IOException {
        Path app = LibraryFixture.empty()
                .with("package.json", "{}")
                .with(".npmrc", "omit-lockfile-registry-resolved=false")
                .writeTo(Run.folder("app"));
        Run.in(app, "npm", "install", name, "--registry", nuthatch.url() + "/npm/", "--no-audit", "--legacy-peer-deps")
                .ok();
        return app;
    }

    @Test
    void checkFailsOnDriftLinksAndBreaksUnlessTheyAreAllowedOrAnnounced() throws IOException {
        LibraryFixture files = LibraryFixture.withButton("ui");
        Path library = files.writeTo(Run.folder("checked"));
        String before = Run.folder("before").toString();
        run(library, "build", "--only", "package", "--out", before).ok();
        files.edit(Author.BUTTON, "size", "tall")
                .with("docs/a.md", "[x](gone.md)")
                .writeTo(library);

        JsonNode report = Json.read(
                run(library, "check", "--against", before, "--format", "json").failed(1), JsonNode.class);
        assertThat(report.path("diagnostics").findValuesAsText("code"))
                .containsExactlyInAnyOrder("breaking-change", "broken-link", "drift-stale", "drift-undocumented");
        assertThat(report.path("bump").asText()).isEqualTo("major");

        files.edit("package.json", "1.0.0", "2.0.0").writeTo(library);
        assertThat(run(library, "check", "--against", before, "--allow", "drift,links")
                        .ok())
                .contains("of which breaking: 1", "The check passed");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("dev.nuthatch.e2e.LayoutFixture#all")
    void whatAddMakesBuildsWithNoDiagnostic(LayoutFixture layout) throws IOException {
        Path library = layout.files().writeTo(Run.folder("added"));
        Path out = Run.folder("out");
        run(Run.SCRATCH, "add", "date-picker", "--dir", library.toString()).ok();
        run(library, "add", "TreeView", "--tsx").ok();

        run(library, "build", "--out", out.toString()).ok();

        assertThat(read(out.resolve("report.json")).path("diagnostics")).isEmpty();
        assertThat(read(out.resolve("components.json")))
                .filteredOn(component -> component.at("/events/0/description").isTextual())
                .extracting(component -> component.path("tag").asText() + component.at("/props/0/values"))
                .containsExactly("x-date-picker[\"s\",\"m\",\"l\"]", "x-tree-view[\"s\",\"m\",\"l\"]");
    }

    @Test
    void theExampleComponentsBehaveAsTheirDocsSay() {
        assertThat(Run.nodeTests("example", Map.of("DOCS_URL", nuthatch.url() + "/docs/pebble-ui/1.0.0/"))
                        .ok())
                .contains("fail 0");
    }

    @Test
    void theEditorExtensionReadsAnInstalledPackageAndIsPackaged() throws IOException {
        assertThat(Run.nodeTests(
                                "editor",
                                Map.of("APP", installed("@example/pebble-ui").toString()))
                        .ok())
                .contains("fail 0");
        assertThat(Run.in(LibraryFixture.CHECKOUT.resolve("editors/vscode"), "npm", "run", "package")
                        .ok())
                .contains("extension.js", "nuthatch-components.vsix");
    }
}
