package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The settings that {@code library create} and {@code library set} take. */
final class LibraryOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--private", description = "Reading it needs a token.")
    boolean restricted;

    @Option(names = "--public", description = "Anyone may read it.")
    boolean open;

    @Option(
            names = "--gate",
            paramLabel = "warn|reject",
            description = "What becomes of a release that breaks its users without a major bump.")
    @Nullable
    String gate;

    @Option(names = "--remote", paramLabel = "URL", description = "A git repository to follow; empty for none.")
    @Nullable
    String remote;

    @Option(
            names = "--ask-credential",
            description = "Read the remote's token, or user:password, from the terminal or standard input.")
    boolean askCredential;

    @Option(
            names = "--new-webhook-secret",
            description = "Make a secret for the forge's webhook, and print it this once.")
    boolean newSecret;

    @Option(
            names = "--ask-webhook-secret",
            description = "Read that secret instead, such as a signing token that GitLab made.")
    boolean askSecret;

    @Option(names = "--poll", paramLabel = "SECONDS", description = "How often to fetch the remote; 0 for never.")
    @Nullable
    Integer poll;

    @Option(
            names = "--allow-package",
            paramLabel = "NAME",
            split = ",",
            description = "The npm names that it may take even if the upstream registry has them; empty for none.")
    @Nullable
    List<String> allowedPackages;

    @Mixin
    NotificationOptions notifications = new NotificationOptions();

    ObjectNode fields(String name) throws IOException {
        if (restricted && open) {
            throw new ParameterException(command.commandLine(), "Give --private or --public, not both");
        }
        ObjectNode fields = Json.object().put("name", name).put("gate", gate).put("pollSeconds", poll);
        if (restricted || open) {
            fields.put("private", restricted);
        }
        if ((newSecret && askSecret) || (notifications.newSecret && notifications.askSecret)) {
            throw new ParameterException(
                    command.commandLine(), "A secret is made with --new or read with --ask, not both");
        }
        SecretPrompt prompt = new SecretPrompt();
        fields.put("remote", remote)
                .put("remoteCredential", askCredential ? prompt.ask("Credential") : null)
                .put(
                        "webhookSecret",
                        askSecret
                                ? prompt.ask("Webhook secret")
                                : newSecret ? UUID.randomUUID().toString() : null);
        notifications.addTo(fields, prompt);
        if (allowedPackages != null) {
            allowedPackages.stream()
                    .filter(allowed -> !allowed.isEmpty())
                    .forEach(fields.putArray("allowedPackages")::add);
        }
        return fields.removeIf(JsonNode::isNull);
    }

    /** The fields whose secret was made here, and so must be shown. */
    String[] madeSecrets() {
        return Stream.of(newSecret ? "webhookSecret" : null, notifications.newSecret ? "notifySecret" : null)
                .filter(Objects::nonNull)
                .toArray(String[]::new);
    }
}
