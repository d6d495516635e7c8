package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.TopicDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An instance whose upstream registry is a server of this test's. */
class UpstreamIT {
    private static final String ADVISORIES = """
            {"pad": [{"id": 7, "url": "https://advisories.test/GHSA-aaaa-bbbb-cccc", "title": "Pads too much", "severity": "high",
                      "vulnerable_versions": "<1.3.0", "cwe": ["CWE-400"]}]}""";
    private static final String PACKUMENT = """
            {"name": "pad", "dist-tags": {"latest": "1.0.0"}, "versions": {"1.0.0": {"name": "pad", "version": "1.0.0"}}}""";
    private static final List<String> AUDITED = new CopyOnWriteArrayList<>();

    /** More answers, by path. */
    private static final Map<String, byte[]> SERVED = new ConcurrentHashMap<>();

    private static HttpServer upstream;
    private static Instance nuthatch;
    /** 0 while the upstream works. With 307 it sends clients to {@link #elsewhere}, and with -1 it hangs up. */
    private static volatile int fault;

    private static volatile String elsewhere = "";

    /** Tarballs are sent once this is open. */
    private static volatile CountDownLatch held = new CountDownLatch(0);

    @BeforeAll
    static void start() throws IOException {
        upstream = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        upstream.createContext("/", UpstreamIT::answer);
        upstream.start();
        nuthatch = new Instance(
                Run.NUTHATCH,
                Run.folder("upstream"),
                Map.of(
                        "NUTHATCH_NPM_UPSTREAM",
                        "http://127.0.0.1:" + upstream.getAddress().getPort(),
                        "NUTHATCH_PARTITIONS",
                        "2"),
                "--no-example");
    }

    private static void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getRawPath();
            if (path.endsWith(".tgz")) {
                assertDoesNotThrow(() -> held.await());
            }
            AUDITED.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            String known = Map.of(
                            "/-/npm/v1/security/advisories/bulk",
                            ADVISORIES,
                            "/pad",
                            PACKUMENT,
                            "/lodash",
                            "{}",
                            "/@acme%2ftaken",
                            "{}")
                    .get(path);
            byte[] found = known == null ? SERVED.get(path) : known.getBytes(UTF_8);
            byte[] body = fault != 0 || found == null ? "<html>No</html>".getBytes(UTF_8) : found;
            if (fault >= 0) {
                exchange.getResponseHeaders().add("Location", elsewhere + path);
                exchange.sendResponseHeaders(fault != 0 ? fault : found == null ? 404 : 200, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    @BeforeEach
    void work() {
        fault = 0;
    }

    @AfterAll
    static void stop() {
        nuthatch.close();
        upstream.stop(0);
    }

    /** A library that is pushed with a write token. */
    private static Author team(String library, String packageName) throws IOException {
        nuthatch.admin("POST", "/api/v1/libraries", "name", library);
        Author author = new Author(nuthatch, library, LibraryFixture.withButton(packageName));
        author.git(
                        "remote",
                        "set-url",
                        "origin",
                        author.remote(author.token("write").path("token").asText()))
                .ok();
        return author;
    }

    @Test
    void aNameThatTheUpstreamHasNeedsTheAdminsConsent() throws IOException {
        Author author = team("squatter", "lodash");

        assertThat(author.push("main").ok())
                .contains(
                        "has a package of that name", "library set squatter --allow-package lodash", "Build 1 failed");
        assertThat(nuthatch.text("/npm/lodash")).isEqualTo("{}");

        Run.in(
                        Run.SCRATCH,
                        Run.NUTHATCH,
                        "library",
                        "set",
                        "squatter",
                        "--allow-package",
                        "lodash",
                        "--data",
                        nuthatch.data.toString())
                .ok();
        nuthatch.admin("POST", author.api("/builds/1/retry"));
        author.awaitStatus(2, "succeeded");
        assertThat(nuthatch.text("/npm/lodash")).contains("preview-main");
    }

    @Test
    void theAdminsPushIsConsentToItsOwnNameAlone() throws IOException {
        Author author = team("renamed", "@acme/first");
        assertThat(author.git("push", author.remote(nuthatch.token()), "main").ok())
                .contains("succeeded");

        assertThat(author.change("package.json", "first", "taken").push("main").ok())
                .contains("package-name-needs-consent");
        assertThat(author.commit()
                        .git("push", author.remote(nuthatch.token()), "main")
                        .ok())
                .contains("succeeded");
        author.commit().release("1.0.0");
    }

    @Test
    void aNameThatCannotBeCheckedNeedsConsentAndOneThatIsFreeOrOwnedDoesNot() throws IOException {
        Author author = team("unchecked", "@acme/free");
        for (int status : List.of(401, -1)) {
            fault = status;
            assertThat(author.commit().push("main").ok())
                    .contains("could not be checked", "package-name-needs-consent");
        }
        fault = 0;
        author.release("1.0.0");
        fault = 500;
        author.commit().release("1.0.1");
    }

    /** Gives the upstream a version of a package. */
    private static void offer(String name, String version, byte[] tarball) {
        String path = "/" + name + "/-/" + name + "-" + version + ".tgz";
        ObjectNode packument = Json.read(SERVED.getOrDefault("/" + name, "{}".getBytes(UTF_8)), ObjectNode.class)
                .put("name", name);
        packument.withObjectProperty("time").put(version, "2020-02-02T02:02:02.000Z");
        packument
                .withObjectProperty("versions")
                .putObject(version)
                .put("name", name)
                .put("version", version)
                .putObject("dist")
                .put("tarball", "http://127.0.0.1:" + upstream.getAddress().getPort() + path)
                .put("integrity", PackageFixture.integrityOf(tarball));
        SERVED.put(path, tarball);
        SERVED.put("/" + name, Json.bytes(packument));
    }

    private static Run command(String... words) {
        return Run.in(
                Run.SCRATCH,
                Stream.of(new String[] {Run.NUTHATCH}, words, new String[] {"--data", nuthatch.data.toString()})
                        .flatMap(Stream::of)
                        .toArray(String[]::new));
    }

    @Test
    void anImportTellsOfEachVersionPassesTheGateAndCanBeRunAgain() throws IOException {
        byte[] second = PackageFixture.chip("chips", "1.1.0", "label");
        offer("chips", "0.9.0", PackageFixture.chip("chips", "0.9.0"));
        offer("chips", "1.0.0", PackageFixture.chip("chips", "1.0.0", "label", "tone"));
        offer("chips", "1.1.0", second);
        SERVED.put("/chips/-/chips-1.1.0.tgz", PackageFixture.chip("chips", "1.1.0", "swapped"));
        nuthatch.admin("POST", "/api/v1/libraries", "name", "chips", "gate", "reject");

        assertThat(command("import", "chips@^1").failed(1))
                .contains(
                        "1.0.0: recorded with 1 component",
                        "1.1.0: failed",
                        "does not have the sha512 hash",
                        "1 failed")
                .doesNotContain("0.9.0");
        SERVED.put("/chips/-/chips-1.1.0.tgz", second);
        assertThat(command("import", "chips@^1").ok()).contains("1.0.0: already recorded", "1.1.0: recorded");
        assertThat(command("import", "chips@^2").failed(1)).contains("No version of chips matches ^2", "1.1.0");
        assertThat(command("import", "absent").failed(1)).contains("has no package 'absent'");

        assertThat(nuthatch.column("/api/v1/libraries/chips/components/Chip/versions", "bump"))
                .containsExactly("major", "minor");
        assertThat(nuthatch.column("/api/v1/libraries/chips/versions", "publishedAt"))
                .containsOnly("2020-02-02T02:02:02Z");
        assertThat(nuthatch.get("/docs?package=chips&version=1.0.0").statusCode())
                .isEqualTo(303);
        assertThat(nuthatch.column("/api/v1/libraries", "name")).doesNotContain("absent");
        App app = App.using(nuthatch, "");
        app.run("npm", "install", "chips@0.9.0").ok();

        // The team moves here, and its imported releases go on installing.
        String token = nuthatch.admin("POST", "/api/v1/libraries/chips/tokens", "scope", "write")
                .path("token")
                .asText();
        String next = PackageFixture.document("chips", "2.0.0", PackageFixture.chip("chips", "2.0.0", "label"));
        assertThat(Instance.body(nuthatch.send("PUT", "/npm/chips", next, "Authorization", "Bearer " + token)))
                .contains("package-name-needs-consent");
        assertThat(nuthatch.asAdmin("PUT", "/npm/chips", next).statusCode()).isEqualTo(201);
        assertThat(nuthatch.json("/npm/chips").path("versions").fieldNames())
                .toIterable()
                .containsExactly("1.0.0", "1.1.0", "2.0.0");
        assertThat(nuthatch.get("/npm/chips/-/chips-1.1.0.tgz").body()).isEqualTo(second);
        assertThat(command("import", "chips", "--follow").failed(1)).contains("is published here");
    }

    @Test
    void aFollowedPackageGetsItsNewVersions() throws SQLException {
        offer("tide", "1.0.0", TarFixture.of("tide", "1.0.0").tgz());
        command("import", "tide", "--follow", "--library", "tides").ok();
        offer("tide", "1.1.0", TarFixture.of("tide", "1.1.0").tgz());
        assertThat(nuthatch.admin("PATCH", "/api/v1/libraries/tides", "pollSeconds", 1)
                        .path("follows")
                        .asText())
                .isEqualTo("tide@*");
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(nuthatch.column("/api/v1/libraries/tides/versions", "version"))
                        .containsExactly("1.1.0", "1.0.0"));
        command("import", "tide", "--no-follow", "--library", "tides").ok();
        assertThat(nuthatch.json("/api/v1/libraries/tides").has("follows")).isFalse();
        assertThat(nuthatch.audited("tides", "import"))
                .containsExactly("registry: tide@1.1.0, as build 2", "admin: tide@1.0.0, as build 1");

        // A restore makes every unfinished build overdue, even one whose tarball is still to be downloaded.
        offer("tide", "1.2.0", TarFixture.of("tide", "1.2.0").tgz());
        held = new CountDownLatch(1);
        try {
            nuthatch.admin("POST", "/api/v1/libraries/tides/imports", "package", "tide");
            nuthatch.admin("POST", "/api/v1/storage/collect");
            nuthatch.sql("update build set deadline = now() where finished_at is null");
            await().atMost(Instance.PATIENCE)
                    .until(() -> nuthatch.sql("select id from build where finished_at is null and deadline is not null")
                            .isEmpty());
        } finally {
            held.countDown();
        }
        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(nuthatch.column("/api/v1/libraries/tides/builds", "status"))
                        .containsExactly("succeeded", "succeeded", "succeeded"));
        assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                .isEmpty();
    }

    private static App appWithPad() throws IOException {
        App app = App.using(nuthatch, "");
        Files.writeString(app.folder().resolve("package.json"), "{\"dependencies\": {\"pad\": \"1.0.0\"}}");
        Files.writeString(app.folder().resolve("package-lock.json"), """
                {"lockfileVersion": 3, "packages": {"": {"dependencies": {"pad": "1.0.0"}}, "node_modules/pad": {"version": "1.0.0"}}}""");
        Files.writeString(app.folder().resolve("pnpm-lock.yaml"), """
                lockfileVersion: '9.0'
                importers:
                  .:
                    dependencies:
                      pad: {specifier: 1.0.0, version: 1.0.0}
                packages:
                  pad@1.0.0:
                    resolution: {integrity: sha512-%s==}
                snapshots:
                  pad@1.0.0: {}
                """.formatted("A".repeat(86)));
        return app;
    }

    static Stream<List<String>> auditors() throws IOException {
        return Stream.of(
                List.of("npm", "audit"),
                List.of(App.client("@pnpm/exe.*/pnpm"), "audit", "--config.fetch-retries=0"),
                List.of(Run.NODE, App.client("pnpm-10/bin/pnpm.cjs"), "audit"));
    }

    @ParameterizedTest
    @MethodSource("auditors")
    void anAuditShowsTheUpstreamsAdvisoriesOrFails(List<String> command) throws IOException {
        App app = appWithPad();
        String[] audit = command.toArray(String[]::new);

        assertThat(app.run(audit).failed(1)).contains("Pads too much", "high");
        fault = 401;
        assertThat(app.run(audit).failed(1)).contains("answered 401 to the audit");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 200, 307, 400, 403, 429, 500})
    void noFaultOfTheUpstreamPassesAnAudit(int status) {
        fault = status;

        assertThat(nuthatch.send("POST", "/npm/-/npm/v1/security/advisories/bulk", "{\"pad\": [\"1.0.0\"]}")
                        .statusCode())
                .isEqualTo(502);
    }

    @Test
    void aNamePublishedHereIsLeftOutOfAnAudit() throws IOException {
        new Author(nuthatch, "unaudited").release("1.0.0");

        nuthatch.send("POST", "/npm/-/npm/v1/security/audits", """
                {"dependencies": {"@acme/unaudited": {"version": "1.0.0", "dependencies": {"pad": {"version": "0.9.0"}}}}}""");

        assertThat(AUDITED).last().isEqualTo("{\"pad\":[\"0.9.0\"]}");
    }

    @Test
    void anUpstreamThatLeadsBackIsRefusedByAnyNameAndThroughAnotherServer() throws IOException {
        String alias = nuthatch.url().replace("127.0.0.1", "localhost") + "/npm";
        fault = 307;
        try (Replica second = Replica.start("registry-api", nuthatch, Map.of("NUTHATCH_NPM_UPSTREAM", alias))) {
            await().atMost(Instance.PATIENCE).ignoreExceptions().untilAsserted(() -> second.text("/q/health"));
            for (String target : List.of(alias, second.url() + "/npm")) {
                elsewhere = target;
                HttpResponse<byte[]> answer = nuthatch.get("/npm/pad");

                assertThat(answer.statusCode()).isEqualTo(508);
                assertThat(Instance.body(answer)).contains("NUTHATCH_NPM_UPSTREAM");
            }
        }
    }

    @Test
    void theTopicsHaveTheConfiguredPartitionsThoughTheWorkersStartFirst() throws Exception {
        try (Admin kafka = Admin.create(Map.<String, Object>of("bootstrap.servers", nuthatch.kafka()))) {
            List<String> topics =
                    List.of(Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT);
            await().atMost(Instance.PATIENCE)
                    .until(() -> kafka.listTopics().names().get().containsAll(topics));

            assertThat(kafka.describeTopics(topics).allTopicNames().get().values())
                    .extracting(TopicDescription::partitions)
                    .allMatch(partitions -> partitions.size() == 2);
        }
    }

    @Test
    void noDamagedRequestIsAnInternalError() throws IOException {
        Author author = new Author(nuthatch, "fuzzed");
        author.release("1.0.0");
        nuthatch.admin("PATCH", author.api(""), "webhookSecret", "secret");
        List<List<String>> samples = List.of(
                List.of("GET", "/npm/", "@acme%2ffuzzed/-/fuzzed-1.0.0.tgz", ""),
                List.of("GET", "/npm/", "-/package/pad/dist-tags", ""),
                List.of("GET", author.api("/"), "versions?limit=1&cursor=YWZ0ZXI6fg", ""),
                List.of("GET", author.api("/"), "diff?from=1.0.0&to=latest", ""),
                List.of("GET", "/docs/fuzzed/", "1.0.0/en-US/button", ""),
                List.of("PUT", "/npm/", "@acme%2ffuzzed", "{\"versions\": {\"1.0.0\": {\"deprecated\": \"Old\"}}}"),
                List.of("POST", "/npm/-/", "npm/v1/security/advisories/bulk", "{\"pad\": [\"1.0.0\"]}"),
                List.of(
                        "POST",
                        "/npm/-/",
                        "npm/v1/security/audits",
                        "{\"dependencies\": {\"pad\": {\"version\": \"1.0.0\"}}}"),
                List.of("POST", "/hooks/", "fuzzed", "payload=%7B%7D"),
                List.of(
                        "POST",
                        "/git/fuzzed.git/",
                        "git-upload-pack",
                        "0032want " + "a".repeat(40) + "\n00000009done\n"),
                List.of(
                        "POST",
                        "/git/fuzzed.git/",
                        "git-receive-pack",
                        "0064" + "a".repeat(40) + " " + "0".repeat(40) + " refs/heads/abc0000"));

        Mutator.fuzz(600, List.of("%2f", "%00", "%ff", "%25", "?", "&", "\\u0000"), random -> {
            List<String> sample = random.pick(samples);
            boolean inBody = !sample.get(3).isEmpty() && random.below(4) > 0;
            String path = inBody
                    ? sample.get(2)
                    : random.mutate(sample.get(2)).replaceAll("[^\\w%@/.?&=,:*$'()-]|%(?!\\p{XDigit}{2})", "%20");
            HttpResponse<byte[]> answer = nuthatch.send(
                    sample.get(0),
                    sample.get(1)
                            + path.substring(0, Math.min(3000, path.length())).replaceFirst("%.?$", ""),
                    inBody ? random.mutate(sample.get(3)) : sample.get(3),
                    "Authorization",
                    "Bearer " + nuthatch.token(),
                    "X-Gitlab-Event",
                    "Push Hook",
                    "X-Gitlab-Token",
                    "secret");

            assertThat(answer.statusCode())
                    .as("%s: %s", answer.request(), Instance.body(answer))
                    .isLessThan(500);
        });
    }
}
