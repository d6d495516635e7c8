package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ResourceLock(Instance.SHARED)
class AccessIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String LIBRARY = "hush";
    /** The routes that answer everyone. Any other must refuse, so a new one fails here until it is guarded or listed. */
    private static final Set<String> OPEN = Set.of(
            "GET /",
            "GET /search",
            "GET /assets/{name}",
            "GET /login",
            "POST /logout",
            "GET /api/v1/libraries",
            "GET /api/v1/components",
            "POST /mcp",
            "GET /npm/-/v1/search",
            "DELETE /npm/-/user/token/{name}",
            "POST /npm/-/npm/v1/security/advisories/bulk",
            "POST /npm/-/npm/v1/security/audits",
            "POST /npm/-/npm/v1/security/audits/quick");

    /** It names no library, and answers whoever has a token. */
    private static final String WHOAMI = "GET /npm/-/whoami";

    /** It names no library either, and answers whoever may report usage to one. */
    private static final String REPORTABLE = "POST /api/v1/usage/packages";

    /** It sends anyone to the identity provider, or says that this cannot be reached. */
    private static final String TO_PROVIDER = "GET /login/sso";

    private static final String LIST_LIBRARIES = """
            {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": {"name": "list_libraries"}}""";

    private static Author author;
    private static String reader;
    private static String writer;
    private static String revoked;
    private static String foreign;
    private static String reporter;

    @BeforeAll
    static void pushAPrivateLibrary() throws IOException {
        NUTHATCH.admin("POST", "/api/v1/libraries", "name", LIBRARY, "private", true, "webhookSecret", "s");
        author = new Author(NUTHATCH, LIBRARY);
        author.files.with(
                "src/components/button/demo/basic.vue", "<template><acme-button>Inside</acme-button></template>");
        author.commit().release("1.0.0");
        reader = author.token("read").path("token").asText();
        writer = author.token("write").path("token").asText();
        reporter = author.token("usage").path("token").asText();
        JsonNode former = author.token("write");
        revoked = former.path("token").asText();
        NUTHATCH.admin("DELETE", author.api("/tokens/" + former.path("id")));
        NUTHATCH.admin("POST", "/api/v1/libraries", "name", "neighbour");
        foreign = NUTHATCH.admin("POST", "/api/v1/libraries/neighbour/tokens", "scope", "write")
                .path("token")
                .asText();
    }

    static Stream<Route> routes() {
        assertThat(Route.all()).hasSizeGreaterThan(30);
        // These two answer 405 to everyone.
        return Route.all().stream().filter(route -> !route.toString().matches("(GET|DELETE) /mcp"));
    }

    private static String url(Route route, String library) {
        if (route.path().endsWith("/v1/search")) {
            // Its from is a number, and with no text it lists every package.
            return route.path();
        }
        return route.path()
                        .replace("{library}", library)
                        .replace("{repository}", library + ".git")
                        .replace("{version}", "1.0.0")
                        .replace("assets/{name}", "assets/site.css")
                        .replace("{name}", "Button")
                        .replaceAll("\\{(number|id)}", "1")
                        .replace("{file}", "package.json")
                        .replace("{pass}/{path}", "0.999999999." + "0".repeat(64) + "/demos/runtime.js")
                        .replaceAll("(npm|package)/\\{path}", "$1/@acme%2f" + library)
                        .replace("{path}", "en-US/button")
                + "?from=1.0.0&to=1.0.0&service=git-upload-pack&q=button&version=1.0.0&package=@acme/" + library;
    }

    private static HttpResponse<byte[]> call(Route route, String library, String token) {
        boolean isMcp = route.path().equals("/mcp");
        return NUTHATCH.send(
                route.method(),
                url(route, library),
                route.method().equals("GET") ? "" : isMcp ? LIST_LIBRARIES : "{}",
                isMcp ? "Content-Type" : "X-None",
                "application/json",
                token.isEmpty() ? "X-None" : "Authorization",
                "Bearer " + token,
                "X-GitHub-Event",
                "push");
    }

    @ParameterizedTest
    @MethodSource("routes")
    void noRouteTellsAStrangerOfAPrivateLibrary(Route route) {
        for (String token : List.of("", revoked, foreign, reporter)) {
            HttpResponse<byte[]> answer = call(route, LIBRARY, token);
            if (token.equals(reporter) && route.toString().equals("POST /api/v1/libraries/{library}/usage")) {
                // The one thing that a usage token may do. To every other route it is a stranger.
                assertThat(Instance.body(answer)).contains("app must be");
            } else if (route.toString().equals(TO_PROVIDER)) {
                assertThat(answer.statusCode()).isIn(303, 503);
                assertThat(Instance.body(answer)).doesNotContain(LIBRARY);
            } else if (OPEN.contains(route.toString())
                    || (route.toString().equals(WHOAMI) && token.equals(foreign))
                    || (route.toString().equals(REPORTABLE)
                            && Set.of(foreign, reporter).contains(token))) {
                assertThat(answer.statusCode()).isLessThan(400);
                assertThat(Instance.body(answer)).doesNotContain(LIBRARY);
            } else {
                HttpResponse<byte[]> absent = call(route, "no-such-library", token);
                assertThat(answer.statusCode()).isIn(401, 403, 404).isEqualTo(absent.statusCode());
                assertThat(Instance.body(answer))
                        .isEqualTo(Instance.body(absent).replace("no-such-library", LIBRARY));
            }
        }
    }

    /** This also shows that the walk above asks for things that exist. */
    @ParameterizedTest
    @MethodSource("routes")
    void aReadTokenReadsAndChangesNothing(Route route) {
        HttpResponse<byte[]> answer = call(route, LIBRARY, reader);

        if (route.toString().equals(TO_PROVIDER)) {
            assertThat(answer.statusCode()).isIn(303, 503);
        } else if (OPEN.contains(route.toString())
                || route.toString().equals(WHOAMI)
                || route.toString()
                        .matches(
                                "(GET (?!.*(/tokens|/deliveries|/pass/|/admin/|/ops/|/usage|/hits)).*\\{(library|repository|path)}|.*upload-pack|GET /docs$).*")) {
            assertThat(answer.statusCode()).as(Instance.body(answer)).isLessThan(400);
            assertThat(answer.headers().firstValue("Cache-Control").orElseThrow())
                    .startsWith("private");
        } else {
            assertThat(answer.statusCode()).isIn(401, 403, 404);
        }
    }

    @Test
    void gitTakesEachTokenForWhatItIs() throws IOException {
        Run.in(Run.folder("clone"), "git", "clone", author.remote(reader), ".").ok();
        Run.in(Run.folder("clone"), "git", "clone", author.remote(foreign), ".").failed(128);
        assertThat(author.git("push", author.remote(reader), "HEAD:refs/tags/a").failed(128))
                .contains("may not write");
        assertThat(author.git("push", author.remote(revoked), "HEAD:refs/tags/a")
                        .failed(128))
                .contains("not valid");
        author.git("push", author.remote(writer), "HEAD:refs/tags/a").ok();
        author.git("push", author.remote(writer).replace(LIBRARY + ".git", "new.git"), "main")
                .failed(128);
    }

    @Test
    void aTokenIsShownOnceAndStoredHashed() throws SQLException {
        assertThat(NUTHATCH.admin("GET", author.api("/tokens")).toString())
                .contains("\"scope\":\"read\"")
                .doesNotContain("nh_");
        assertThat(NUTHATCH.sql("select token::text from token").toString())
                .contains(Hashes.of(reader.getBytes(UTF_8)))
                .doesNotContain(reader);
    }

    @Test
    void theDemosPassOpensNothingElseAndEndsWithItsToken() {
        JsonNode token = author.token("read");
        String frame = Jsoup.parse(NUTHATCH.text(
                        author.page("1.0.0"),
                        "Authorization",
                        "Bearer " + token.path("token").asText()))
                .select("iframe")
                .attr("src");
        String pass = "/docs/hush/1.0.0/" + frame.substring("../".length(), frame.indexOf("demos/"));

        assertThat(NUTHATCH.get(pass + "demos/runtime.js").statusCode()).isEqualTo(200);
        assertThat(NUTHATCH.get(pass + "en-US/button").statusCode()).isEqualTo(404);
        NUTHATCH.admin("DELETE", author.api("/tokens/" + token.path("id")));
        assertThat(NUTHATCH.get(pass + "demos/runtime.js").statusCode()).isEqualTo(404);
    }

    private static String adminCookie() {
        return "nuthatch="
                + Base64.getEncoder()
                        .withoutPadding()
                        .encodeToString(NUTHATCH.token().getBytes(UTF_8));
    }

    static Stream<Route> changingRoutes() {
        return routes().filter(route -> !route.method().equals("GET"));
    }

    /** A route either refuses it as cross-site, or is one that takes no cookie and so answers as it does with none. */
    @ParameterizedTest
    @MethodSource("changingRoutes")
    void noRouteTakesTheAdminsCookieFromAnotherSite(Route route) {
        for (List<String> mark :
                List.of(List.of("Sec-Fetch-Site", "same-site"), List.of("Origin", "https://other.example.com"))) {
            HttpResponse<byte[]> answer = NUTHATCH.send(
                    route.method(), url(route, LIBRARY), "{}", mark.get(0), mark.get(1), "Cookie", adminCookie());
            if (route.toString()
                    .matches("\\w+ /(mcp|hooks/.*|git/.*/lfs/.*|npm/-/(user|npm/v1)/.*)|DELETE /npm/\\{path}")) {
                HttpResponse<byte[]> without =
                        NUTHATCH.send(route.method(), url(route, LIBRARY), "{}", mark.get(0), mark.get(1));
                assertThat(answer.statusCode()).isEqualTo(without.statusCode());
                assertThat(answer.body()).isEqualTo(without.body());
            } else {
                assertThat(answer.statusCode()).isIn(401, 403);
                assertThat(Instance.body(answer)).contains("sent from another site");
            }
            assertThat(answer.headers().allValues("Set-Cookie")).isEmpty();
        }
    }

    @Test
    void anotherSitesPageCannotUseTheBrowsersCredentials() {
        assertThat(Stream.of(NUTHATCH.url(), "null", "http://127.0.0.1:1")
                        .map(origin -> NUTHATCH.send(
                                        "PATCH", author.api(""), "{}", "Cookie", adminCookie(), "Origin", origin)
                                .statusCode()))
                .containsExactly(200, 401, 401);
    }

    @Test
    void aReaderSignsInAndRunsADemoInABrowser() {
        assertThat(Run.nodeTests("private", Map.of("PAGE", NUTHATCH.url() + author.page("latest"), "TOKEN", reader))
                        .ok())
                .contains("fail 0");
    }
}
