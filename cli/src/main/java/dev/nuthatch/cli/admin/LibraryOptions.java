package dev.nuthatch.cli.admin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.cli.host.Terminal;
import dev.nuthatch.common.json.Json;
import java.io.Console;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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

    ObjectNode fields(String name) throws IOException {
        if (restricted && open) {
            throw new ParameterException(command.commandLine(), "Give --private or --public, not both");
        }
        ObjectNode fields = Json.object().put("name", name).put("gate", gate).put("pollSeconds", poll);
        if (restricted || open) {
            fields.put("private", restricted);
        }
        fields.put("remote", remote)
                .put("remoteCredential", askCredential ? credential() : null)
                .put("webhookSecret", newSecret ? UUID.randomUUID().toString() : null);
        if (allowedPackages != null) {
            allowedPackages.stream()
                    .filter(allowed -> !allowed.isEmpty())
                    .forEach(fields.putArray("allowedPackages")::add);
        }
        return fields.removeIf(JsonNode::isNull);
    }

    /** Not as an argument, which other users of the machine could read. */
    private static String credential() throws IOException {
        Console terminal = Terminal.find().orElse(null);
        return terminal == null
                ? new String(System.in.readAllBytes(), UTF_8).strip()
                : new String(requireNonNullElse(terminal.readPassword("Credential: "), new char[0]));
    }
}
