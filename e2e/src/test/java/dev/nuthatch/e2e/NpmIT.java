package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@ResourceLock(Instance.SHARED)
class NpmIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String REGISTRY = NUTHATCH.url() + "/npm/";

    private static Author author;

    @BeforeAll
    static void pushAReleaseAndAPreview() throws IOException {
        author = new Author(NUTHATCH, "clients");
        author.release("1.0.0");
        author.push("main").ok();
    }

    static Stream<Arguments> clients() throws IOException {
        return Stream.of(
                Arguments.of("npm", List.of("npm", "install", "--no-audit", "--omit=peer", "--legacy-peer-deps")),
                Arguments.of(
                        "pnpm", List.of(App.client("@pnpm/exe.*/pnpm"), "add", "--config.auto-install-peers=false")),
                Arguments.of("Yarn 1", List.of(Run.NODE, App.client("yarn/bin/yarn.js"), "add")),
                Arguments.of("Yarn 4", List.of(Run.NODE, App.client("@yarnpkg/cli-dist/bin/yarn.js"), "add")),
                Arguments.of(
                        "Bun",
                        List.of(App.client("@oven/bun-{linux,darwin}-{x64,aarch64}/bin/bun"), "add", "--omit=peer")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clients")
    void aClientInstallsAReleaseAPreviewAndAPackageFromUpstream(String name, List<String> add) throws IOException {
        Path app = LibraryFixture.empty()
                .with("package.json", "{\"private\": true}")
                .with("yarn.lock", "")
                .with(".npmrc", "registry=" + REGISTRY)
                .with(".yarnrc", "registry \"" + REGISTRY + "\"\ndisable-self-update-check true")
                .with(
                        ".yarnrc.yml",
                        "npmRegistryServer: " + REGISTRY
                                + "\nunsafeHttpWhitelist: [127.0.0.1]\nnodeLinker: node-modules\nnpmMinimalAgeGate: 0\nenableTelemetry: false")
                .writeTo(Run.folder("app"));
        for (var wanted :
                List.of(Map.entry("", "1.0.0"), Map.entry("@preview-main", author.npmVersion("preview-main")))) {
            new App(app)
                    .run(Stream.concat(add.stream(), Stream.of(author.packageName + wanted.getKey(), "is-number@7.0.0"))
                            .toArray(String[]::new))
                    .ok();

            assertThat(app.resolve("node_modules/@acme/clients/dist/esm/index.mjs"))
                    .as(name)
                    .content()
                    .contains("version = \"" + wanted.getValue() + "\"");
            assertThat(app.resolve("node_modules/is-number/index.js")).exists();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"@acme%2fclients", "@acme%2Fclients", "@acme/clients", "%40acme/clients/"})
    void aScopedNameAnswersHoweverItIsSpelt(String path) {
        assertThat(NUTHATCH.json("/npm/" + path)
                        .at("/versions/1.0.0/dist/tarball")
                        .asText())
                .isEqualTo(REGISTRY + "@acme/clients/-/clients-1.0.0.tgz");
    }

    @Test
    void theAbbreviatedPackumentHasWhatInstallingNeedsAndAnEtagOfItsOwn() {
        String type = "application/vnd.npm.install-v1+json";
        HttpResponse<byte[]> answer =
                NUTHATCH.get("/npm/@acme/clients", "Accept", type + "; q=1.0, application/json; q=0.8");
        String etag = answer.headers().firstValue("ETag").orElseThrow();
        String integrity = "sha512-"
                + Base64.getEncoder()
                        .encodeToString(Hashes.digest(
                                "SHA-512", NUTHATCH.get(author.tarball("1.0.0")).body()));

        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith(type);
        assertThat(Instance.body(answer))
                .contains(integrity, "peerDependencies")
                .doesNotContain("web-types");
        assertThat(NUTHATCH.get("/npm/@acme/clients", "Accept", type, "If-None-Match", etag)
                        .statusCode())
                .isEqualTo(304);
        assertThat(NUTHATCH.get("/npm/@acme/clients", "If-None-Match", etag).statusCode())
                .isEqualTo(200);
    }

    @Test
    void npmViewsAuditsAndDeprecatesWithNoLastSlashInTheRegistry() throws IOException {
        String token = author.token("write").path("token").asText();
        Path app = LibraryFixture.empty()
                .with("package.json", "{}")
                .with(
                        ".npmrc",
                        "registry=" + NUTHATCH.url() + "/npm\nlegacy-peer-deps=true\n"
                                + REGISTRY.substring("http:".length()) + ":_authToken=" + token)
                .writeTo(Run.folder("app"));
        byte[] tarball = NUTHATCH.get(author.tarball("1.0.0")).body();

        Run.in(app, "npm", "deprecate", "@acme/clients@1.0.0", "Use <b>2</b>").ok();
        assertThat(Run.in(app, "npm", "install", "@acme/clients", "--no-audit", "--prefer-online")
                        .ok())
                .contains("deprecated @acme/clients@1.0.0: Use <b>2</b>");
        assertThat(Run.in(app, "npm", "audit").ok()).contains("found 0 vulnerabilities");
        assertThat(Run.in(app, "npm", "view", "@acme/clients").ok())
                .contains("latest: 1.0.0", "preview-main: " + author.npmVersion("preview-main"));
        assertThat(Run.in(app, "npm", "dist-tag", "ls", "@acme/clients").ok()).contains("latest: 1.0.0");
        assertThat(Jsoup.parse(NUTHATCH.text(author.page("1.0.0")))
                        .select(".notice")
                        .text())
                .contains("Use <b>2</b>");
        assertThat(NUTHATCH.get(author.tarball("1.0.0")).body()).isEqualTo(tarball);
        assertThat(NUTHATCH.asAdmin("PATCH", author.api("/versions/1.0.0"), "{\"deprecated\": null}")
                        .statusCode())
                .isEqualTo(200);
        assertThat(NUTHATCH.json("/npm/@acme/clients/1.0.0").has("deprecated")).isFalse();
    }

    @Test
    void urlsFollowWhatAProxySays() {
        BiFunction<String, String, String> tarball = (header, value) -> NUTHATCH.json(
                        "/npm/@acme/clients/latest", header, value, "X-Forwarded-Prefix", "/ui")
                .at("/dist/tarball")
                .asText();

        assertThat(tarball.apply("Forwarded", "for=1.2.3.4;proto=https;host=\"a.example:8443\", host=inner"))
                .startsWith("https://a.example:8443/ui/npm/");
        assertThat(tarball.apply("X-Forwarded-Host", "b.example")).startsWith("http://b.example/ui/npm/");
        assertThat(Stream.of("a\"b", "[1]")
                        .map(host -> NUTHATCH.get("/docs/clients/", "X-Forwarded-Host", host)
                                .statusCode()))
                .containsOnly(400);
        NUTHATCH.text("/npm/@acme/clients?kept", "X-Forwarded-Host", "null");
        assertThat(NUTHATCH.text("/npm/@acme/clients?kept")).doesNotContain("//null/");
    }

    @Test
    void aNamePublishedHereNeverGoesUpstream() throws IOException {
        assertThat(NUTHATCH.json("/npm/is-odd/3.0.1").at("/dist/tarball").asText())
                .isEqualTo(REGISTRY + "is-odd/-/is-odd-3.0.1.tgz");

        new Author(NUTHATCH, "shadow", LibraryFixture.withButton("is-odd")).release("9.0.0");

        assertThat(NUTHATCH.json("/npm/is-odd").path("versions").fieldNames())
                .toIterable()
                .containsExactly("9.0.0");
        assertThat(Stream.of("/3.0.1", "/-/is-odd-3.0.1.tgz")
                        .map(path -> NUTHATCH.get("/npm/is-odd" + path).statusCode()))
                .containsOnly(404);
    }

    @Test
    void anAnswerThatIsKeptInMemoryGoesWhenTheLibraryChanges() throws IOException {
        Author kept = new Author(NUTHATCH, "kept");
        kept.release("1.0.0");
        List<String> paths =
                List.of("/npm/@acme/kept", kept.page("latest"), kept.api("/versions/latest/components/Button"));
        for (String path : paths) {
            HttpResponse<byte[]> first = NUTHATCH.get(path);
            HttpResponse<byte[]> again = NUTHATCH.get(path, "Accept-Encoding", "gzip");
            assertThat(new GZIPInputStream(new ByteArrayInputStream(again.body())))
                    .hasBinaryContent(first.body());
            for (String header : List.of("Content-Security-Policy", "X-Content-Type-Options", "Cache-Control")) {
                assertThat(again.headers().allValues(header).toString())
                        .isEqualToIgnoringCase(first.headers().allValues(header).toString());
            }
        }

        NUTHATCH.admin("PATCH", kept.api(""), "private", true);

        assertThat(paths).extracting(path -> NUTHATCH.get(path).statusCode()).containsOnly(404);
    }

    @Test
    void onlyAReleasesFilesMayBeCachedForEver() {
        assertThat(Stream.of("1.0.0", "latest", "preview-main")
                        .map(version -> NUTHATCH.get("/cdn/clients/" + version + "/dist/style.css")
                                .headers()
                                .firstValue("Cache-Control")
                                .orElseThrow()
                                .contains("immutable")))
                .containsExactly(true, false, false);
    }

    @Test
    void npmUpdateKeepsAPreviewOnItsBranch() throws IOException {
        Author branches = new Author(NUTHATCH, "updating");
        branches.push("HEAD:refs/heads/fix").ok();
        App app = App.using(NUTHATCH, "");
        app.run("npm", "install", "@acme/updating@preview-fix").ok();
        branches.push("HEAD:refs/heads/fix-2", "HEAD:refs/heads/main", "HEAD:refs/tags/v0.0.0")
                .ok();

        app.run("npm", "update").ok();
        assertThat(app.installed(branches.packageName)).endsWith("-preview-fix.1");

        branches.commit().push("HEAD:refs/heads/fix").ok();
        app.run("npm", "update").ok();
        assertThat(app.installed(branches.packageName)).endsWith("-preview-fix.5");

        // Another branch takes over the slug.
        branches.push(":fix", "HEAD:refs/heads/Fix_").ok();
        app.run("npm", "update").ok();
        assertThat(app.installed(branches.packageName)).endsWith("-preview-fix.5");
        assertThat(branches.push("HEAD:refs/tags/v"
                                + app.installed(branches.packageName).replaceFirst("-.*", ""))
                        .failed(1))
                .contains("kept for previews");
    }

    @Test
    void npmDeprecatesAPreviewAndIsRefusedWhatWouldDoNothing() throws IOException {
        App app = App.using(NUTHATCH, author.token("write").path("token").asText());
        String preview = "@acme/clients@" + author.npmVersion("preview-main");

        for (String spec : List.of("@acme/clients@1.0.0", preview, "@acme/clients")) {
            assertThat(app.run("npm", "unpublish", spec, "--force").failed(1)).contains("Nothing can be unpublished");
        }
        assertThat(app.run("npm", "dist-tag", "add", preview, "next").failed(1))
                .contains("only the dist-tag of its branch");
        app.run("npm", "deprecate", preview, "Broken").ok();
        assertThat(app.run("npm", "install", "@acme/clients@preview-main").ok())
                .contains("deprecated " + preview + ": Broken");
        app.run("npm", "deprecate", preview, "").ok();
        assertThat(NUTHATCH.json("/npm/@acme/clients/preview-main").has("deprecated"))
                .isFalse();
    }
}
