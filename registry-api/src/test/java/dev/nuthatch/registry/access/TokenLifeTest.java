package dev.nuthatch.registry.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A token's expiry and last use, and what a wrong one is told. */
@QuarkusTest
class TokenLifeTest {
    private static final String PROBLEM = "Nuthatch-Token-Problem";
    private static final String EXPIRED = "The token expired on 2020-02-03 04:05 UTC";
    private static final int LIMIT = 20;

    @Inject
    Registry registry;

    @Inject
    Tokens tokens;

    private TestLibrary library;
    private String token;

    @BeforeEach
    void issueAToken() {
        library = registry.newLibrary();
        token = registry.admin(
                        "POST",
                        library.api("/tokens"),
                        Map.of("scope", "write", "expiresAt", "2999-01-01T02:00:00+02:00"))
                .path("token")
                .asText();
    }

    private JsonNode listed() {
        return registry.admin("GET", library.api("/tokens"), Map.of()).at("/items/0");
    }

    private void backdate(String field) {
        long id = listed().path("id").asLong();
        QuarkusTransaction.requiringNew()
                .run(() -> tokens.getEntityManager()
                        .createNativeQuery("update token set " + field + " = '2020-02-03T04:05:06Z' where id = " + id)
                        .executeUpdate());
    }

    /** As Bearer, in the sign-in form and in npm login. */
    private List<HttpResponse<String>> signIns(String given, String address) {
        return List.of(
                registry.request(
                        "GET", "/npm/-/whoami", "", "Authorization", "Bearer " + given, "X-Forwarded-For", address),
                registry.request("POST", "/login", "token=" + given, "X-Forwarded-For", address),
                registry.request(
                        "PUT", "/npm/-/user/a", "{\"password\": \"" + given + "\"}", "X-Forwarded-For", address));
    }

    @Test
    void anExpiredTokenIsToldSoAndOpensNothing() {
        library.publish("1.0.0", Bundle.of("Button"));
        registry.admin("PATCH", library.api(""), Map.of("private", true));
        String npm = "/npm/" + library.name();
        assertThat(listed().path("expiresAt").asText()).isEqualTo("2999-01-01T00:00:00Z");
        assertThat(registry.send(token, "GET", npm, Map.of()).statusCode()).isEqualTo(200);

        backdate("expires_at");

        HttpResponse<String> packument = registry.send(token, "GET", npm, Map.of());
        assertThat(packument.statusCode()).isEqualTo(404);
        assertThat(packument.headers().firstValue("npm-notice")).hasValue(EXPIRED);
        assertThat(signIns(token, "192.0.2.1"))
                .allSatisfy(answer -> assertThat(answer.body()).contains(EXPIRED))
                .map(HttpResponse::statusCode)
                .containsExactly(401, 403, 403);
        long id = listed().path("id").asLong();
        assertThat(QuarkusTransaction.requiringNew().call(() -> tokens.isValid(id)))
                .as("for its demo passes")
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "2020-01-01T00:00:00Z, expired already",
        "2999-01-01, must be a time",
        "+999999-01-01T00:00:00Z, must be a time",
        "2999-02-30T00:00:00Z, must be a time"
    })
    void aBadExpiryMakesNoToken(String time, String cause) {
        HttpResponse<String> answer = registry.send(
                Surroundings.ADMIN_TOKEN, "POST", library.api("/tokens"), Map.of("scope", "read", "expiresAt", time));

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(cause);
        assertThat(registry.admin("GET", library.api("/tokens"), Map.of()).path("items"))
                .hasSize(1);
    }

    @Test
    void theLastUseIsWrittenOnlyWhenItIsOutOfDate() {
        assertThat(listed().path("lastUsedAt").isNull()).isTrue();
        registry.send(token, "GET", library.api(""), Map.of());
        Instant first = Instant.parse(listed().path("lastUsedAt").asText());

        registry.send(token, "GET", library.api(""), Map.of());
        assertThat(Instant.parse(listed().path("lastUsedAt").asText())).isEqualTo(first);

        backdate("last_used_at");
        registry.send(token, "GET", library.api(""), Map.of());
        assertThat(Instant.parse(listed().path("lastUsedAt").asText())).isAfter(first);
    }

    @Test
    void wrongTokensAreLimitedAndNobodyElseIsLockedOut() {
        String address = "192.0.2.2";
        assertThat(IntStream.range(0, LIMIT)
                        .mapToObj(i -> registry.request("POST", "/login", "token=" + i, "X-Forwarded-For", address)))
                .map(HttpResponse::statusCode)
                .containsOnly(403);

        assertThat(signIns("wrong", address)).allSatisfy(answer -> {
            assertThat(answer.statusCode()).isEqualTo(429);
            assertThat(answer.headers().firstValueAsLong("Retry-After").orElseThrow())
                    .isBetween(1L, 3600L);
            assertThat(answer.body()).contains("The token is not valid");
        });
        for (String good : List.of(token, Surroundings.ADMIN_TOKEN)) {
            assertThat(signIns(good, address)).map(HttpResponse::statusCode).containsExactly(200, 303, 201);
        }
        assertThat(signIns("wrong", "192.0.2.3")).map(HttpResponse::statusCode).containsExactly(401, 403, 403);

        HttpResponse<String> open = registry.request(
                "GET", library.api(""), "", "Authorization", "Bearer wrong", "X-Forwarded-For", address);
        assertThat(open.statusCode()).isEqualTo(200);
        assertThat(open.headers().firstValue(PROBLEM)).hasValue("The token is not valid");
        assertThat(registry.send(token, "GET", library.api(""), Map.of())
                        .headers()
                        .firstValue(PROBLEM))
                .isEmpty();

        backdate("expires_at");
        assertThat(signIns(token, address)).allMatch(answer -> answer.body().contains(EXPIRED));
        assertThat(registry.admin("GET", "/api/v1/audit?action=sign-in-refused", Map.of())
                        .findValuesAsText("actor"))
                .containsOnlyOnce("address " + address);
    }
}
