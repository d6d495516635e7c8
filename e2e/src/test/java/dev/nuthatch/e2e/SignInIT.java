package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Single sign-on, the admin's pages, and what the commands say of tokens and of the audit log. */
@ResourceLock(Instance.SHARED)
class SignInIT {
    private static final Instance NUTHATCH = Instance.shared();

    private static Author author;

    @BeforeAll
    static void pushAPrivateLibrary() throws IOException {
        NUTHATCH.admin("POST", "/api/v1/libraries", "name", "sso-ui", "private", true);
        author = new Author(NUTHATCH, "sso-ui");
        author.files.with(
                "src/components/button/demo/basic.vue", "<template><acme-button>Inside</acme-button></template>");
        author.commit().release("1.0.0");
    }

    private static Run command(String token, String... arguments) {
        return Run.in(
                author.folder,
                Stream.of(
                                Stream.of(Run.NUTHATCH),
                                Stream.of(arguments),
                                Stream.of("--url", NUTHATCH.url(), "--token", token))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    @Test
    void usersSignInAndOutThroughAProviderAndTheAdminManagesALibrary() throws IOException {
        Map<String, String> settings = new HashMap<>(Instance.SINGLE_SIGN_ON);
        settings.put("NUTHATCH_PUBLIC_URL", NUTHATCH.url());
        settings.put("NUTHATCH_OIDC_USER_INFO", "true");
        // It only serves pages. As a consumer it would hold up the other tests' builds when it comes and goes.
        Stream.of("docs-converted", "bundle-built", "dead-letters")
                .forEach(channel -> settings.put("mp.messaging.incoming." + channel + ".enabled", "false"));
        try (Replica replica = Replica.start("registry-api", NUTHATCH, settings)) {
            await().atMost(Instance.PATIENCE)
                    .ignoreExceptions()
                    .until(() -> !replica.text("/login").isEmpty());

            assertThat(Run.nodeTests(
                                    "sign-in",
                                    Map.of(
                                            "URL", NUTHATCH.url(),
                                            "REPLICA", replica.url(),
                                            "TOKEN", NUTHATCH.token(),
                                            "ISSUER", settings.get("NUTHATCH_OIDC_ISSUER"),
                                            "CLIENT_SECRET", settings.get("NUTHATCH_OIDC_CLIENT_SECRET")))
                            .ok())
                    .contains("fail 0");
        }
    }

    @Test
    void theCommandsShowAnExpiryTheLogAndAWrongToken() {
        String token = command(
                        NUTHATCH.token(),
                        "token",
                        "create",
                        "sso-ui",
                        "--scope=write",
                        "--label=CI",
                        "--expires=2999-01-31")
                .ok()
                .strip();
        author.git("push", author.remote(token), "HEAD:refs/tags/mark").ok();

        assertThat(command(NUTHATCH.token(), "token", "list", "sso-ui").ok())
                .containsPattern("CI +2999-01-31T00:00:00Z +20");
        assertThat(command(NUTHATCH.token(), "audit", "--library=sso-ui", "--action=push")
                        .ok())
                .containsPattern("token \\d+ \\(CI\\) +push +sso-ui +refs/tags/mark created at \\w{12}\n"
                        + ".* admin +push +sso-ui +refs/tags/v1.0.0 ");
        assertThat(command("wrong", "library", "list").failed(1)).isEqualTo("nuthatch: The token is not valid\n");
        assertThat(command("wrong", "diff", "@acme/sso-ui@1.0.0", "@acme/sso-ui@1.0.0")
                        .failed(1))
                .contains("warning: The token is not valid");
    }
}
