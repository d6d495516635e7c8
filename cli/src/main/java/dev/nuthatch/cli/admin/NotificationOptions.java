package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The settings that say where a library's results go. */
final class NotificationOptions {
    private static final SecureRandom RANDOM = new SecureRandom();

    @Option(
            names = "--forge",
            paramLabel = "KIND",
            description = "Send commit statuses: github, gitlab, gitea or none.")
    @Nullable
    String forge;

    @Option(
            names = "--forge-api-url",
            paramLabel = "URL",
            description = "The forge's API; empty to take it from the remote.")
    @Nullable
    String apiUrl;

    @Option(
            names = "--forge-repository",
            paramLabel = "OWNER/NAME",
            description = "The repository there; empty to take it from the remote.")
    @Nullable
    String repository;

    @Option(
            names = "--ask-forge-token",
            description = "Read the token for commit statuses. Without one, the remote's is used.")
    boolean askToken;

    @Option(
            names = "--notify-url",
            paramLabel = "URL",
            description = "Send a signed webhook there when a build starts or ends; empty for none.")
    @Nullable
    String notifyUrl;

    @Option(names = "--new-notify-secret", description = "Make the secret that signs it, and print it this once.")
    boolean newSecret;

    @Option(names = "--ask-notify-secret", description = "Read that secret instead.")
    boolean askSecret;

    /** What was not given is added as null. */
    void addTo(ObjectNode fields, SecretPrompt prompt) throws IOException {
        fields.put("forge", forge)
                .put("forgeApiUrl", apiUrl)
                .put("forgeRepository", repository)
                .put("forgeToken", askToken ? prompt.ask("Forge token") : null)
                .put("notifyUrl", notifyUrl)
                .put("notifySecret", askSecret ? prompt.ask("Notify secret") : newSecret ? randomSecret() : null);
    }

    /** In the form that the Standard Webhooks libraries take. */
    private static String randomSecret() {
        byte[] key = new byte[32];
        RANDOM.nextBytes(key);
        return "whsec_" + Base64.getEncoder().encodeToString(key);
    }
}
