package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@ResourceLock(Instance.SHARED)
class NpmPublishIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String REGISTRY = NUTHATCH.url() + "/npm/";

    /** A package's folder. Each client is told the registry in every way that it knows, since its default is a public one. */
    private static App publisher(LibraryFixture files, String token) throws IOException {
        String npmrc = Files.readString(App.using(NUTHATCH, token).folder().resolve(".npmrc"));
        return new App(files.edit(
                        "package.json",
                        "\"license\"",
                        "\"publishConfig\": {\"registry\": \"" + REGISTRY + "\"}, \"license\"")
                .with(".npmrc", npmrc)
                .with("home/.npmrc", npmrc)
                .with("yarn.lock", "")
                .with(".yarnrc", "registry \"" + REGISTRY + "\"\ndisable-self-update-check true")
                .with(
                        ".yarnrc.yml",
                        "npmRegistryServer: " + REGISTRY + "\nnpmAuthToken: " + token
                                + "\nunsafeHttpWhitelist: [127.0.0.1]\nenableTelemetry: false")
                .with(".npmignore", "home\n.yarn*\n.pnp*\n")
                .writeTo(Run.folder("publisher")));
    }

    private static Run publish(byte[] tarball, String token, String... options) throws IOException {
        App app = App.using(NUTHATCH, token);
        Files.write(app.folder().resolve("given.tgz"), tarball);
        return app.run(
                Stream.concat(Stream.of("npm", "publish", "given.tgz", "--registry", REGISTRY), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static String writerOf(String library, Object... settings) {
        NUTHATCH.admin(
                "POST",
                "/api/v1/libraries",
                Stream.concat(Stream.of("name", library), Stream.of(settings)).toArray());
        return NUTHATCH.admin(
                        "POST", "/api/v1/libraries/" + library + "/tokens", "scope", "write", "label", "Release job")
                .path("token")
                .asText();
    }

    static Stream<Arguments> clients() throws IOException {
        return Stream.of(
                Arguments.of("npm", List.of("npm", "publish")),
                Arguments.of("pnpm", List.of(App.client("@pnpm/exe.*/pnpm"), "publish", "--no-git-checks")),
                Arguments.of(
                        "yarn1", List.of(Run.NODE, App.client("yarn/bin/yarn.js"), "publish", "--non-interactive")),
                Arguments.of("yarn4", List.of(Run.NODE, App.client("@yarnpkg/cli-dist/bin/yarn.js"), "npm", "publish")),
                Arguments.of("bun", List.of(App.client("@oven/bun-{linux,darwin}-{x64,aarch64}/bin/bun"), "publish")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clients")
    void aClientPublishesAVersionOnce(String client, List<String> command) throws IOException {
        String name = "@sent/" + client;
        App app = publisher(PackageFixture.plain(name, "1.0.0"), NUTHATCH.token());
        if (client.equals("yarn4")) {
            app.run(command.get(0), command.get(1), "install").ok();
        }
        app.run(command.toArray(String[]::new)).ok();
        assertThat(app.run(command.toArray(String[]::new)).failed(1).replaceAll("[\\s│]+", " "))
                .contains("cannot publish over");

        JsonNode served = NUTHATCH.json("/npm/" + name, "Accept", "application/vnd.npm.install-v1+json")
                .at("/versions/1.0.0");
        assertThat(served.at("/bin/" + client).asText()).isEqualTo("cli.js");
        assertThat(served.at("/dist/integrity").asText())
                .isEqualTo(PackageFixture.integrityOf(NUTHATCH.get("/npm/" + name + "/-/" + client + "-1.0.0.tgz")
                        .body()));
        assertThat(NUTHATCH.column("/api/v1/libraries/sent-" + client + "/builds", "origin"))
                .containsExactly("npm");
        assertThat(NUTHATCH.audited("sent-" + client, "npm-publish"))
                .singleElement()
                .asString()
                .matches("admin: 1.0.0.*, as build 1");
    }

    @Test
    void aPackageWithNoComponentsInstallsAndIsFoundAndShown() throws IOException {
        App app = publisher(PackageFixture.plain("@sent/greeter", "1.0.0"), NUTHATCH.token());
        app.run("npm", "pack").ok();
        byte[] tarball = Files.readAllBytes(app.folder().resolve("sent-greeter-1.0.0.tgz"));
        assertThat(publish(tarball, NUTHATCH.token(), "--access", "restricted").ok())
                .contains("/docs/sent-greeter/1.0.0/", "The package is public");

        assertThat(NUTHATCH.get("/npm/@sent/greeter/-/greeter-1.0.0.tgz").body())
                .isEqualTo(tarball);
        App user = App.using(NUTHATCH, "");
        user.run("npm", "install", "@sent/greeter").ok();
        assertThat(user.run("node_modules/.bin/greeter").ok()).contains("Hello");
        assertThat(user.run("npm", "view", "@sent/greeter", "readme").ok()).contains("Says 你好.");
        assertThat(user.run("npm", "search", "greeter", "SALUTE").ok())
                .contains("@sent/greeter", "Greets whoever asks");
        assertThat(NUTHATCH.json("/npm/-/v1/search?text=greeter+absent").path("objects"))
                .isEmpty();

        assertThat(NUTHATCH.json("/api/v1/libraries/sent-greeter/versions/1.0.0")
                        .path("commit")
                        .isNull())
                .isTrue();
        assertThat(NUTHATCH.text("/libraries/sent-greeter"))
                .contains("npm install @sent/greeter@1.0.0")
                .doesNotContain("null");
        assertThat(Instance.body(NUTHATCH.asAdmin("GET", "/ops/builds/sent-greeter/1", "")))
                .contains("1.0.0, by npm<");
        String home = NUTHATCH.get("/docs/sent-greeter/1.0.0/")
                .headers()
                .firstValue("Location")
                .orElseThrow();
        assertThat(NUTHATCH.text(URI.create(home).getPath())).contains("Says 你好.");

        NUTHATCH.admin("DELETE", "/api/v1/libraries/sent-greeter");
        assertThat(NUTHATCH.get("/npm/@sent/greeter/-/greeter-1.0.0.tgz").statusCode())
                .isEqualTo(404);
    }

    @Test
    void theGateRejectsWithItsReasonsAndTheBuildCanBeRetried() throws IOException {
        String token = writerOf("chips", "gate", "reject", "allowedPackages", List.of("@sent/chip"));
        publish(PackageFixture.chip("@sent/chip", "1.0.0", "label", "tone"), token)
                .ok();
        assertThat(publish(PackageFixture.chip("@sent/chip", "1.1.0", "label"), token)
                        .failed(1))
                .contains("1.1.0 is not published", "Breaking since 1.0.0", "tone");
        assertThat(NUTHATCH.get("/npm/@sent/chip/1.1.0").statusCode()).isEqualTo(404);

        NUTHATCH.admin("PATCH", "/api/v1/libraries/chips", "gate", "warn");
        NUTHATCH.admin("POST", "/api/v1/libraries/chips/builds/2/retry");
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(NUTHATCH.json("/npm/@sent/chip/latest")
                                .path("version")
                                .asText())
                        .isEqualTo("1.1.0"));

        // A release with no components comes between the two.
        publish(TarFixture.of("@sent/chip", "1.0.5").tgz(), token, "--tag", "hollow")
                .ok();
        assertThat(NUTHATCH.json("/api/v1/libraries/chips/versions/1.1.0/components/Chip")
                        .path("addedIn")
                        .asText())
                .isEqualTo("1.1.0");
        assertThat(NUTHATCH.text("/libraries/chips/diff?to=1.0.5")).contains("Chip");
    }

    @Test
    void distTagsFollowThePublisher() throws IOException {
        String token = writerOf("sent-tagged", "allowedPackages", List.of("@sent/tagged"));
        publish(TarFixture.of("@sent/tagged", "1.0.0").tgz(), token).ok();
        publish(TarFixture.of("@sent/tagged", "2.0.0").tgz(), token, "--tag", "next")
                .ok();
        App app = App.using(NUTHATCH, token);
        assertThat(app.run("npm", "dist-tag", "ls", "@sent/tagged").ok()).contains("latest: 1.0.0", "next: 2.0.0");
        assertThat(NUTHATCH.json("/api/v1/libraries/sent-tagged").path("latest").asText())
                .isEqualTo("1.0.0");

        app.run("npm", "dist-tag", "add", "@sent/tagged@2.0.0", "latest").ok();
        app.run("npm", "dist-tag", "rm", "@sent/tagged", "next").ok();
        assertThat(app.run("npm", "dist-tag", "rm", "@sent/tagged", "latest").failed(1))
                .contains("cannot be removed");
        assertThat(NUTHATCH.text("/npm/-/package/@sent%2ftagged/dist-tags")).isEqualTo("{\"latest\":\"2.0.0\"}");
    }

    @Test
    void aPrereleaseFromAGitTagGetsItsDistTag() throws IOException {
        new Author(NUTHATCH, "early").release("2.0.0-beta.1");
        assertThat(NUTHATCH.json("/npm/@acme/early/beta").path("version").asText())
                .isEqualTo("2.0.0-beta.1");
    }

    @Test
    void aTokenLogsInAndPublishesOnlyWhereItMayWrite() throws IOException {
        String token = writerOf("sent-own");
        String login = "/npm/-/user/org.couchdb.user:anyone";
        assertThat(Instance.body(NUTHATCH.send("PUT", login, Json.text(Map.of("password", token)))))
                .contains(token);
        assertThat(Instance.body(NUTHATCH.send("PUT", login, "{\"password\": \"guess\"}")))
                .contains("not a valid token");
        assertThat(App.using(NUTHATCH, token).run("npm", "whoami").ok()).contains("Release job");

        assertThat(publish(TarFixture.of("@sent/other", "1.0.0").tgz(), token).failed(1))
                .contains("may not write to 'sent-other'");
        String document = PackageFixture.document(
                "@sent/own", "1.0.0", TarFixture.of("@sent/own", "1.0.0").tgz());
        String reader = NUTHATCH.admin("POST", "/api/v1/libraries/sent-own/tokens", "scope", "read")
                .path("token")
                .asText();
        assertThat(Stream.of("wrong", reader)
                        .map(other -> NUTHATCH.send(
                                        "PUT", "/npm/@sent%2fown", document, "Authorization", "Bearer " + other)
                                .statusCode()))
                .containsExactly(401, 403);
        assertThat(NUTHATCH.column("/api/v1/libraries/sent-own/builds", "number"))
                .isEmpty();
    }

    static Stream<Arguments> badTarballs() {
        byte[] whole = TarFixture.of("@sent/bad", "1.0.0").tgz();
        return Stream.of(
                Arguments.of(Arrays.copyOf(whole, whole.length - 9), "cut short"),
                Arguments.of("<html>".getBytes(UTF_8), "not a gzipped tar archive"),
                Arguments.of(
                        TarFixture.of("@sent/bad", "1.0.0")
                                .file("package/../../x", "")
                                .tgz(),
                        "leaves its folder"),
                Arguments.of(
                        TarFixture.of("@sent/bad", "1.0.0")
                                .header('0', "package/x", 1L << 30, "")
                                .tgz(),
                        "limit of 256 MiB"),
                Arguments.of(TarFixture.of("@sent/else", "1.0.0").tgz(), "its tarball says @sent/else@1.0.0"),
                Arguments.of(TarFixture.of("@sent/bad", "1.0.1").tgz(), "its tarball says @sent/bad@1.0.1"),
                Arguments.of(TarFixture.of("@sent/bad", "0.0.900000001").tgz(), "kept for previews"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("badTarballs")
    void aBadTarballIsRefusedAndLeavesNothing(byte[] tarball, String cause) {
        HttpResponse<byte[]> answer =
                NUTHATCH.asAdmin("PUT", "/npm/@sent%2fbad", PackageFixture.document("@sent/bad", "1.0.0", tarball));
        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(Instance.body(answer)).contains(cause);
        assertThat(NUTHATCH.asAdmin("GET", "/api/v1/libraries/sent-bad", "").statusCode())
                .isEqualTo(404);
        assertThat(NUTHATCH.blob(Hashes.of(tarball))).doesNotExist();
    }
}
