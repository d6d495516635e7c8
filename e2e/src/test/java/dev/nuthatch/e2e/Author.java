package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A git repository of a library, with an instance as its remote. */
final class Author {
    static final String BUTTON = "src/components/button/Main.vue";
    static final String BUTTON_PAGE = "src/components/button/README.md";

    final String name;
    final String packageName;
    final LibraryFixture files;
    final Path folder;
    private final Instance instance;

    Author(Instance instance, String name) throws IOException {
        this(instance, name, LibraryFixture.withButton("@acme/" + name));
    }

    Author(Instance instance, String name, LibraryFixture files) throws IOException {
        this.instance = instance;
        this.name = name;
        this.packageName = "@acme/" + name;
        this.files = files;
        this.folder = Run.folder(name);
        git("init").ok();
        git("remote", "add", "origin", remote(instance.token())).ok();
        commit();
    }

    String remote(String token) {
        return instance.url().replace("//", "//user:" + token + "@") + "/git/" + name + ".git";
    }

    Run git(String... arguments) {
        return Run.in(
                folder, Stream.concat(Stream.of("git"), Stream.of(arguments)).toArray(String[]::new));
    }

    Author commit(String... options) throws IOException {
        files.writeTo(folder);
        git("add", "--all").ok();
        git(Stream.concat(Stream.of("commit", "--allow-empty", "--message", "Change"), Stream.of(options))
                        .toArray(String[]::new))
                .ok();
        return this;
    }

    Author change(String path, String from, String to) throws IOException {
        files.edit(path, from, to);
        return commit();
    }

    Run push(String... arguments) {
        return git(
                Stream.concat(Stream.of("push", "origin"), Stream.of(arguments)).toArray(String[]::new));
    }

    /** Tags the last commit and pushes the tag, whose build must succeed. */
    String release(String version) {
        git("tag", "--annotate", "--message", version, "v" + version).ok();
        String output = push("v" + version).ok();
        assertThat(output).contains("succeeded");
        return output;
    }

    /** A new token for this library. */
    JsonNode token(String scope) {
        return instance.admin("POST", api("/tokens"), "scope", scope);
    }

    String api(String path) {
        return "/api/v1/libraries/" + name + path;
    }

    String page(String version) {
        return "/docs/" + name + "/" + version + "/en-US/button";
    }

    String tarball(String version) {
        return "/npm/" + packageName + "/-/" + name + "-" + version + ".tgz";
    }

    String npmVersion(String version) {
        return instance.admin("GET", api("/versions/" + version))
                .path("npmVersion")
                .asText();
    }

    String status(int build) {
        return instance.json(api("/builds/" + build)).path("status").asText();
    }

    void awaitAllBuilds() {
        await().atMost(Instance.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(instance.column(api("/builds"), "status"))
                        .isSubsetOf("succeeded", "superseded", "failed"));
    }

    void awaitStatus(int build, String status) {
        await().atMost(Instance.PATIENCE)
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(status(build)).isEqualTo(status));
    }
}
