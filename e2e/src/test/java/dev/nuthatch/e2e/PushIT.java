package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@ResourceLock(Instance.SHARED)
class PushIT {
    private final Instance nuthatch = Instance.shared();

    @Test
    void theFirstStartPushesTheExampleAndSaysWhatToTryNext() throws IOException {
        assertThat(nuthatch.output())
                .contains("ready at " + nuthatch.url(), "Admin token: " + nuthatch.token(), "git push http://admin:");
        assertThat(nuthatch.json("/api/v1/libraries/pebble-ui/builds").path("items"))
                .isNotEmpty()
                .allSatisfy(build -> assertThat(build.path("status").asText() + build.path("diagnostics"))
                        .isEqualTo("succeeded[]"));
    }

    @Test
    void aPusherSeesTheStagesThenWhereTheDocsAndThePackageAre() throws IOException {
        Author author = new Author(nuthatch, "stages").change(Author.BUTTON_PAGE, "How tall", "How very tall");

        assertThat(author.push("main").ok())
                .containsSubsequence(
                        "Build 1 queued",
                        "converting docs",
                        "1 converted",
                        "bundling",
                        "succeeded",
                        nuthatch.url() + "/docs/stages/preview-main/",
                        "npm install @acme/stages@preview-main --registry " + nuthatch.url() + "/npm/");
        JsonNode build = nuthatch.json(author.api("/builds/1"));
        assertThat(build.path("ref").asText()).isEqualTo("refs/heads/main");
        assertThat(build.path("commit").asText())
                .isEqualTo(author.git("rev-parse", "HEAD").ok().strip());
        assertThat(nuthatch.text(author.page("preview-main"))).contains("Starts an action.");
        assertThat(author.change(Author.BUTTON, "rgb(1, 2, 3)", "red")
                        .push("main")
                        .ok())
                .contains("0 converted, 1 unchanged");
    }

    @Test
    void aPushNeedsTheTokenAndACloneDoesNot() throws IOException {
        Author author = new Author(nuthatch, "tokens");

        assertThat(author.git("push", author.remote("wrong"), "main").failed(128))
                .contains("The token is not valid");
        assertThat(nuthatch.send("POST", "/git/tokens.git/git-receive-pack", "0000")
                        .statusCode())
                .isEqualTo(401);
        assertThat(nuthatch.get(author.api("")).statusCode()).isEqualTo(404);

        author.push("main").ok();
        Path clone = Run.folder("clone");
        Run.in(clone, "git", "clone", nuthatch.url() + "/git/tokens.git", ".").ok();
        assertThat(clone.resolve(Author.BUTTON)).hasSameTextualContentAs(author.folder.resolve(Author.BUTTON));
    }

    static Stream<Arguments> breakages() {
        return Stream.of(
                breakage(
                        "syntax", files -> files.edit(Author.BUTTON, "const {", "const const {"), Author.BUTTON + ":3"),
                breakage(
                        "import",
                        files ->
                                files.with("src/components/button/index.ts", "\nexport { default } from './Gone.vue';"),
                        "src/components/button/index.ts:2"),
                breakage("manifest", files -> files.edit("package.json", "\"1.0.0\",", "\"1.0.0\""), "package.json:4"),
                breakage("layout", files -> files.without("src/"), "package.json:1"));
    }

    private static Arguments breakage(String name, Consumer<LibraryFixture> change, String place) {
        return Arguments.of(name, change, place);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("breakages")
    void aBrokenLibraryFailsItsOwnBuildAndTheNextPushWorks(String name, Consumer<LibraryFixture> breakIt, String place)
            throws IOException {
        Author author = new Author(nuthatch, "broken-" + name);
        author.push("main").ok();
        breakIt.accept(author.files);

        assertThat(author.commit().push("main").ok()).containsSubsequence(place, "error: ", "hint: ", "Build 2 failed");
        assertThat(author.status(2)).isEqualTo("failed");
        assertThat(nuthatch.json("/npm/" + author.packageName)
                        .at("/dist-tags/preview-main")
                        .asText())
                .endsWith("-preview-main.1");
        assertThat(nuthatch.text(author.page("preview-main"))).contains("Starts an action.");

        author.git("revert", "--no-edit", "HEAD").ok();
        assertThat(author.push("main").ok()).contains("Build 3 succeeded");
    }

    @Test
    void aReleaseThatFailsShowsNothingAndItsTagCanBeMoved() throws IOException {
        Author author = new Author(nuthatch, "retag").change(Author.BUTTON, "const {", "const const {");

        assertThat(author.push("HEAD:refs/tags/v1.0.0").ok()).contains("Build 1 failed");
        assertThat(nuthatch.get(author.page("1.0.0")).statusCode()).isEqualTo(404);
        assertThat(author.change(Author.BUTTON, "const const {", "const {")
                        .push("+HEAD:refs/tags/v1.0.0")
                        .ok())
                .contains("Build 2 succeeded");
    }

    @Test
    void aReleasedTagCannotBeMovedDeletedOrRespelt() throws IOException {
        Author author = new Author(nuthatch, "immutable");
        author.release("1.0.0");
        byte[] tarball = nuthatch.get(author.tarball("1.0.0")).body();
        author.change(Author.BUTTON, "rgb(1, 2, 3)", "red");

        for (String refspec : List.of("+HEAD:refs/tags/v1.0.0", ":refs/tags/v1.0.0", "HEAD:refs/tags/1.0.0")) {
            assertThat(author.push(refspec).failed(1)).contains("1.0.0 is already released");
        }
        assertThat(nuthatch.get(author.tarball("1.0.0")).body()).isEqualTo(tarball);
    }

    @Test
    void aForcedPushIsBuiltAndADeletedBranchIsRetired() throws IOException {
        Author author = new Author(nuthatch, "branches");
        author.push("main").ok();
        author.files.edit(Author.BUTTON_PAGE, "Starts", "Amends");
        author.commit("--amend").push("--force", "main").ok();
        assertThat(nuthatch.text(author.page("preview-main"))).contains("Amends an action.");

        assertThat(author.push("HEAD:refs/heads/Main").failed(1))
                .contains("refs/heads/main already has the name preview-main");
        assertThat(author.push(":main").ok()).contains("preview-main is retired");
        assertThat(nuthatch.get(author.page("preview-main")).statusCode()).isEqualTo(404);
        assertThat(nuthatch.json("/npm/" + author.packageName).path("dist-tags"))
                .isEmpty();
        assertThat(nuthatch.column(author.api("/builds"), "number")).containsExactly("2", "1");
    }

    @Test
    void aPushOfManyTagsIsBuiltNewestFirstAndLeavesRoomForOtherLibraries() throws IOException {
        Author many = new Author(nuthatch, "many-tags");
        String good = many.git("rev-parse", "HEAD").ok().strip();
        many.files.without("src/");
        String unbuildable = many.commit().git("rev-parse", "HEAD").ok().strip();
        for (int i = 0; i < 150; i++) {
            Files.writeString(
                    many.folder.resolve(".git/refs/tags/" + (i % 3 == 2 ? "nightly-" + i : "v1." + i + ".0")),
                    (i % 30 == 0 ? good : unbuildable) + "\n");
        }
        Author other = new Author(nuthatch, "beside-many-tags");

        assertThat(many.push("-o", "nowait", "--tags").ok()).contains("refs/tags/nightly-2 is stored and not built");
        other.push("main").ok();
        many.awaitStatus(100, "succeeded");

        assertThat(nuthatch.column(many.api("/builds"), "version"))
                .hasSize(100)
                .startsWith("1.0.0")
                .endsWith("1.147.0", "1.148.0");
        assertThat(nuthatch.column(many.api("/builds"), "status"))
                .filteredOn("failed"::equals)
                .hasSize(95);
        assertThat(nuthatch.column(many.api("/versions"), "version"))
                .containsExactly("1.120.0", "1.90.0", "1.60.0", "1.30.0", "1.0.0");
        assertThat(Instant.parse(nuthatch.json(other.api("/builds/1"))
                        .path("convertedAt")
                        .asText()))
                .isBefore(Instant.parse(nuthatch.json(many.api("/builds/100"))
                        .path("finishedAt")
                        .asText()));
    }

    @Test
    void aLocalBuildGivesTheBytesOfAPushedOne() throws IOException {
        Author author = new Author(nuthatch, "same-bytes");
        author.release("1.0.0");
        Path out = Run.folder("out");

        Run.in(author.folder, Run.NUTHATCH, "build", "--out", out.toString()).ok();

        assertThat(out.resolve("package.tgz"))
                .hasBinaryContent(nuthatch.get(author.tarball("1.0.0")).body());
    }

    @Test
    void aPackageNameBelongsToTheLibraryThatFirstPublishedIt() throws IOException {
        new Author(nuthatch, "owner").release("1.0.0");

        assertThat(new Author(nuthatch, "latecomer", LibraryFixture.withButton("@acme/owner"))
                        .push("main")
                        .ok())
                .contains("belongs to the library owner", "failed");
    }

    @Test
    void aPreviewHasTheComponentsOfItsLastPush() throws IOException {
        Author author = new Author(nuthatch, "comings");
        author.files.component("tag", "<template><b /></template>");
        author.commit().push("main").ok();

        author.files.without("src/components/tag").component("avatar", "<template><i /></template>");
        author.change(Author.BUTTON_PAGE, "How tall", "How lofty").push("main").ok();

        String components = author.api("/versions/preview-main/components");
        assertThat(nuthatch.column(components, "name")).containsExactly("Avatar", "Button");
        assertThat(nuthatch.text(components + "/Button")).contains("How lofty");
    }

    @Test
    void thePacksOfManyPushesAreJoined() throws IOException {
        Author author = new Author(nuthatch, "packs");
        Path packs = nuthatch.data.resolve("git/packs.git/objects/pack");
        for (int push = 0; push < 50; push++) {
            author.commit().push("HEAD:refs/tags/unbuilt-" + push).ok();
        }
        for (File file : packs.toFile().listFiles()) {
            Files.setLastModifiedTime(file.toPath(), FileTime.from(Instant.now().minusSeconds(60)));
        }

        author.commit().push("main").ok();
        author.commit().push("main").ok();

        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(packs.toFile().list((folder, name) -> name.endsWith(".pack")))
                        .hasSizeLessThan(10));
        Path clone = Run.folder("clone");
        Run.in(clone, "git", "clone", nuthatch.url() + "/git/packs.git", ".").ok();
        assertThat(Run.in(clone, "git", "rev-list", "--count", "HEAD").ok()).isEqualTo("53\n");
    }
}
