package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Repositories that hold less than their checkouts show. */
@ResourceLock(Instance.SHARED)
class GitIT {
    private final Instance nuthatch = Instance.shared();

    private static void addSubmodule(Author author, Author module, String path) {
        author.git("-c", "protocol.file.allow=always", "submodule", "add", module.folder.toString(), path)
                .ok();
        author.git("commit", "--message", "Add " + path).ok();
    }

    private Author chart() throws IOException {
        return new Author(
                nuthatch,
                "chart",
                LibraryFixture.empty()
                        .with("index.ts", "export { default } from './Chart.vue';")
                        .with("Chart.vue", "<template><canvas /></template>"));
    }

    private static String head(Author author) {
        return author.git("ls-remote", "--symref", "origin", "HEAD").ok();
    }

    @Test
    void aSubmoduleIsNamedAndStopsAReleaseOnlyIfItHoldsPartOfTheLibrary() throws IOException {
        Author author = new Author(nuthatch, "submodules");
        addSubmodule(author, chart(), "vendor/tools");
        assertThat(author.release("1.0.0")).contains("vendor/tools: warning: This is a git submodule");

        addSubmodule(author, chart(), "src/components/chart");
        assertThat(author.push("HEAD:refs/tags/v1.1.0").ok())
                .containsSubsequence(
                        "src/components/chart: error: This git submodule", "commit them", "Build 2 failed");

        Author follower = new Author(nuthatch, "submodules-fetched");
        nuthatch.admin(
                "POST",
                "/api/v1/libraries",
                "name",
                follower.name,
                "remote",
                author.folder.toString(),
                "pollSeconds",
                0);
        follower.awaitStatus(1, "failed");
        assertThat(nuthatch.text(follower.api("/builds/1"))).contains("submodule-missing", "src/components/chart");
    }

    @Test
    void aLocalBuildReadsASubmoduleThatIsCheckedOutAndNamesOneThatIsNot() throws IOException {
        Author author = new Author(nuthatch, "local-submodule");
        addSubmodule(author, chart(), "src/components/chart");
        Path out = Run.folder("out");
        String[] build = {Run.NUTHATCH, "build", "--out", out.toString(), "--only", "package"};

        Run.in(author.folder, build).ok();
        assertThat(out.resolve("components.json")).content().contains("\"Chart\"");

        author.git("submodule", "deinit", "--all").ok();
        assertThat(Run.in(author.folder, build).failed(1))
                .contains("src/components/chart: error:", "git submodule update --init");
    }

    @Test
    void aShallowPushIsToldHowToGetItsHistoryUnlessTheServerHasIt() throws IOException {
        Author author = new Author(nuthatch, "shallow", LibraryFixture.named("unbuildable"))
                .commit()
                .commit();
        String remote = author.remote(nuthatch.token());
        Path clone = Run.folder("shallow");
        Run.in(clone, "git", "clone", "--depth", "1", "--no-local", author.folder.toString(), ".")
                .ok();

        assertThat(Run.in(clone, "git", "push", remote, "main").failed(1))
                .contains("shallow clone", "git fetch --unshallow");
        String follower = "/api/v1/libraries/shallow-fetched";
        nuthatch.admin(
                "POST", "/api/v1/libraries", "name", "shallow-fetched", "remote", clone.toString(), "pollSeconds", 0);
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(nuthatch.admin("GET", follower)
                                .path("fetchProblem")
                                .asText())
                        .contains("git fetch --unshallow"));
        Run.in(clone, "git", "fetch", "--unshallow").ok();
        Run.in(clone, "git", "push", "-o", "nowait", remote, "main").ok();

        author.commit();
        Run.in(clone, "git", "fetch", "--depth", "1").ok();
        assertThat(Run.in(clone, "git", "push", "-o", "nowait", remote, "origin/main:refs/tags/v1.0.0")
                        .ok())
                .contains("Build 2 queued");
    }

    @Test
    void headMovesToMainOrToTheRemotesDefaultBranch() throws IOException {
        Author author = new Author(nuthatch, "head", LibraryFixture.named("unbuildable"));
        author.push("-o", "nowait", "HEAD:refs/heads/topic").ok();
        assertThat(head(author)).contains("refs/heads/topic");
        author.push("-o", "nowait", "main").ok();
        assertThat(head(author)).contains("refs/heads/main");

        author.git("switch", "--create", "trunk").ok();
        nuthatch.admin("PATCH", author.api(""), "remote", author.folder.toString(), "pollSeconds", 0);
        await().atMost(Instance.PATIENCE)
                .until(() -> nuthatch.admin("GET", author.api("")).hasNonNull("fetchedAt"));
        author.push("-o", "nowait", "HEAD:refs/heads/other").ok();
        assertThat(head(author)).contains("refs/heads/trunk");
    }

    @Test
    void gitLfsIsAnsweredInItsOwnForm() {
        String type = "application/vnd.git-lfs+json";
        HttpResponse<byte[]> answer = nuthatch.send(
                "POST",
                "/git/any.git/info/lfs/objects/batch",
                "{\"operation\": \"upload\"}",
                "Accept",
                type,
                "Content-Type",
                type + "; charset=utf-8");

        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(Json.read(answer.body(), JsonNode.class).path("message").asText())
                .contains("Git LFS", "--no-verify");
    }
}
