package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ResourceLock(Instance.SHARED)
class WebhookIT {
    private static final String SECRET = "a secret";
    private static final String PAYLOAD =
            "{\"ref\": \"refs/heads/other\", \"repository\": {\"clone_url\": \"file:///nowhere\", \"name\": \"按钮\"}}";
    private static final String FORM = "payload=" + URLEncoder.encode(PAYLOAD, UTF_8);

    private final Instance nuthatch = Instance.shared();

    private static String hmac(String secret, String text) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    }

    private int deliver(Author author, String forge, String body, String secret) throws GeneralSecurityException {
        String[] headers = switch (forge) {
            case "github" ->
                new String[] {"X-GitHub-Event", "push", "X-Hub-Signature-256", "sha256=" + hmac(secret, body)};
            case "gitlab" -> new String[] {"X-Gitlab-Event", "Push Hook", "X-Gitlab-Token", secret};
            default ->
                new String[] {
                    "X-GitHub-Event",
                    "push",
                    "X-Gitea-Event",
                    "push",
                    "X-Gitea-Signature",
                    hmac(secret, body.equals(FORM) ? PAYLOAD : body)
                };
        };
        return nuthatch.send("POST", "/hooks/" + author.name, body, headers).statusCode();
    }

    /** The author's own repository is the remote. */
    private Author following(String name, int pollSeconds) throws IOException {
        Author author = new Author(nuthatch, name);
        nuthatch.admin(
                "POST",
                "/api/v1/libraries",
                "name",
                name,
                "remote",
                author.folder.toString(),
                "webhookSecret",
                SECRET,
                "pollSeconds",
                pollSeconds);
        author.awaitStatus(1, "succeeded");
        return author;
    }

    private JsonNode settings(Author author) {
        return nuthatch.admin("GET", author.api(""));
    }

    @ParameterizedTest
    @CsvSource({"github,false", "github,true", "gitlab,false", "gitea,false", "gitea,true"})
    void aSignedDeliveryBuildsTheConfiguredRemoteOnceHoweverOftenItComes(String forge, boolean form) throws Exception {
        Author author = following(forge + "-" + form, 0).change(Author.BUTTON_PAGE, "Starts", "Hooks");
        String body = form ? FORM : PAYLOAD;

        assertThat(deliver(author, forge, body, "another")).isEqualTo(401);
        assertThat(deliver(author, forge, "{ no JSON", SECRET)).isEqualTo(400);
        assertThat(nuthatch.column(author.api("/builds"), "number")).containsExactly("1");
        assertThat(List.of(deliver(author, forge, body, SECRET), deliver(author, forge, body, SECRET)))
                .containsOnly(202);
        author.awaitStatus(2, "succeeded");
        String fetched = settings(author).path("fetchedAt").asText();
        deliver(author, forge, body, SECRET);
        await().atMost(Instance.PATIENCE)
                .until(() -> !settings(author).path("fetchedAt").asText().equals(fetched));

        assertThat(nuthatch.text(author.page("preview-main"))).contains("Hooks an action.");
        assertThat(nuthatch.column(author.api("/builds"), "number")).containsExactly("2", "1");
    }

    @Test
    void pollingFollowsTheRemoteButMovesNoRelease() throws IOException {
        Author author = following("polled", 1);
        author.git("tag", "v1.0.0").ok();
        author.awaitStatus(2, "succeeded");
        String released = nuthatch.text(author.api("/versions/1.0.0"));

        author.commit().git("tag", "--force", "v1.0.0").ok();
        author.git("branch", "--move", "main", "main/next").ok();

        await().atMost(Instance.PATIENCE)
                .untilAsserted(() -> assertThat(settings(author).toString())
                        .contains("\"previews\":[\"preview-main-next\"]", "1.0.0 is already released"));
        assertThat(nuthatch.text(author.api("/versions/1.0.0"))).isEqualTo(released);
        assertThat(nuthatch.audited("polled", "fetch"))
                .filteredOn(entry -> entry.contains("v1.0.0"))
                .singleElement()
                .asString()
                .startsWith("registry: refs/tags/v1.0.0 created at");
        nuthatch.admin("PATCH", author.api(""), "pollSeconds", 0);
    }

    @Test
    void aPrivateRemoteTakesACredentialThatNothingShows() throws IOException {
        nuthatch.admin("POST", "/api/v1/libraries", "name", "forge", "private", true);
        Author forge = new Author(nuthatch, "forge", LibraryFixture.named("unbuildable"));
        forge.push("main").ok();
        String token = forge.token("read").path("token").asText();
        Author follower = new Author(nuthatch, "follower");

        nuthatch.admin("POST", "/api/v1/libraries", "name", "follower", "remote", forge.remote("wrong-password"));
        await().atMost(Instance.PATIENCE)
                .untilAsserted(
                        () -> assertThat(settings(follower).path("fetchProblem").asText())
                                .contains("not authorized"));
        String told =
                settings(follower).toString() + nuthatch.admin("PATCH", follower.api(""), "remoteCredential", token);
        follower.awaitStatus(1, "failed");

        assertThat(told + settings(follower) + nuthatch.read("logs/registry-api.log"))
                .doesNotContain(token, "wrong-password");
        assertThat(nuthatch.text(follower.api(""))).doesNotContain("forge");
    }
}
