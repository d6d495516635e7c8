package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch token}. */
@Command(
        name = "token",
        description = "Make, list and revoke a library's tokens.",
        footer = "%nExample: nuthatch token create acme-ui --scope write --label CI")
public final class TokenCommand {
    @Spec
    CommandSpec command;

    @Command(
            name = "create",
            description = "Make a token, and print it alone. It cannot be shown again.",
            footer = "%nExample: nuthatch token create acme-ui --scope write --label CI --expires 90d")
    void create(
            @Parameters(paramLabel = "LIBRARY") String library,
            @Option(
                            names = "--scope",
                            defaultValue = "read",
                            paramLabel = "read|write|usage",
                            description = "A usage token may only report what an app uses. Default: read")
                    String scope,
            @Option(names = "--label", defaultValue = "", paramLabel = "TEXT", description = "Who or what it is for.")
                    String label,
            @Option(
                            names = "--expires",
                            paramLabel = "WHEN",
                            converter = Expiry.class,
                            description =
                                    "After a time such as 90d or 12h, or at the start of a day in UTC such as 2030-01-31. Default: never")
                    @Nullable
                    Instant expiry,
            @Mixin Target target)
            throws IOException, InterruptedException {
        ObjectNode fields = Json.object().put("scope", scope).put("label", label);
        if (expiry != null) {
            fields.put("expiresAt", expiry.toString());
        }
        command.commandLine()
                .getOut()
                .println(target.use(registry -> registry.call("POST", tokensOf(library), fields))
                        .path("token")
                        .asText());
    }

    @Command(name = "list", description = "List a library's tokens.", footer = "%nExample: nuthatch token list acme-ui")
    void list(@Parameters(paramLabel = "LIBRARY") String library, @Mixin Target target, @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.table(
                target.use(registry -> registry.list(tokensOf(library))),
                "id",
                "scope",
                "createdAt",
                "revokedAt",
                "label",
                "expiresAt",
                "lastUsedAt");
    }

    @Command(
            name = "revoke",
            description = "Revoke a token at once.",
            footer = "%nExample: nuthatch token revoke acme-ui 3")
    void revoke(
            @Parameters(paramLabel = "LIBRARY") String library,
            @Parameters(paramLabel = "ID", description = "As token list shows it.") long id,
            @Mixin Target target)
            throws IOException, InterruptedException {
        target.use(registry -> registry.call("DELETE", tokensOf(library) + "/" + id, null));
        command.commandLine().getOut().println("Revoked token " + id + " of " + library);
    }

    private static String tokensOf(String library) {
        return Registry.library(library) + "/tokens";
    }
}
