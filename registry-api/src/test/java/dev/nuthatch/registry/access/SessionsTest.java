package dev.nuthatch.registry.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.registry.harness.Browser;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.TestLibrary;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a session allows once the provider has named the user. SignInIT has the provider's part. */
@QuarkusTest
class SessionsTest {
    private static final String SIGN_OUT = "https://id.example.com/end?id_token_hint=signed-claims";

    @Inject
    Registry registry;

    @Inject
    Sessions sessions;

    private TestLibrary library;
    private String secret;

    @BeforeEach
    void publishAPrivateLibrary() {
        library = registry.newLibrary();
        library.publish("1.0.0", Bundle.of("Button"));
        registry.admin("PATCH", library.api(""), Map.of("private", true));
    }

    private Browser signIn(String name, String group) {
        secret = sessions.begin(
                new SingleSignOn.Identity("subject", name, Set.of(group), Optional.of(SIGN_OUT)), "192.0.2.1");
        return new Browser(registry, "nuthatch_session=" + secret);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            elsewhere, 404, 403, 403
            readers,   200, 403, 403
            writers,   200, 200, 403
            admins,    200, 200, 200
            """)
    void eachGroupReadsWritesAndAdministersAsFarAsItsRules(String group, int read, int write, int administer) {
        Browser user = signIn("someone", group);

        assertThat(user.get(library.api("")).statusCode()).isEqualTo(read);
        assertThat(user.get(library.api("/usage")).statusCode()).isEqualTo(write);
        assertThat(user.get("/admin").statusCode()).isEqualTo(administer);
    }

    @Test
    void whatAUserReadIsNotRepeatedToAStranger() {
        String packument = "/npm/" + library.name();
        HttpResponse<String> own = signIn("someone", "readers").get(packument);

        assertThat(own.statusCode()).isEqualTo(200);
        assertThat(own.headers().firstValue("Cache-Control").orElseThrow()).startsWith("private");
        assertThat(registry.request("GET", packument, "", "Accept", Browser.ACCEPT)
                        .statusCode())
                .isEqualTo(404);
        assertThat(registry.send(secret, "GET", packument, Map.of()).statusCode())
                .as("a session is no token")
                .isEqualTo(404);
    }

    @Test
    void aSessionEndsAtItsTime() {
        Browser user = signIn("someone", "admins");
        QuarkusTransaction.requiringNew()
                .run(() -> sessions.update("expiresAt = ?1 where hash = ?2", Instant.now(), Secrets.hash(secret)));

        assertThat(user.get(library.api("")).statusCode()).isEqualTo(404);
        assertThat(user.get("/admin").body()).contains("Your session has ended");
        sessions.deleteExpired();
        assertThat(QuarkusTransaction.requiringNew().call(() -> sessions.count("hash", Secrets.hash(secret))))
                .isZero();
    }

    @Test
    void signingOutEndsACopyOfTheCookieTooAndLeadsToTheProvider() {
        Browser user = signIn("<b>someone</b>", "readers");
        assertThat(user.get("/login").body()).contains("&lt;b&gt;someone").doesNotContain("<b>someone");
        assertThat(QuarkusTransaction.requiringNew()
                        .call(() -> sessions.find("hash", Secrets.hash(secret)).firstResult().signOutUrl))
                .doesNotContain("signed-claims");

        assertThat(user.post("/logout", Map.of()).headers().firstValue("Refresh"))
                .hasValue("0; url=" + SIGN_OUT);
        assertThat(user.get(library.api("")).statusCode()).isEqualTo(404);
    }

    @Test
    void aUserInNoNamedGroupIsRefusedAndLogged() {
        assertThatThrownBy(() -> signIn("outsider", "canteen")).hasMessageContaining("in no group that has access");
        assertThat(registry.admin("GET", "/api/v1/audit?action=sign-in-refused", Map.of())
                        .findValuesAsText("actor"))
                .contains("user outsider");
    }
}
