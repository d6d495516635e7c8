package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch library}. */
@Command(
        name = "library",
        description = "List, create, set up and delete the libraries of a registry.",
        footer = "%nExample: nuthatch library create acme-ui --private --gate reject")
public final class LibraryCommand {
    @Spec
    CommandSpec command;

    @Command(
            name = "list",
            description = "List the libraries.",
            footer = "%nExample: nuthatch library list --url https://ui.example.com")
    void list(@Mixin Target target, @Mixin Listing listing) throws IOException, InterruptedException {
        listing.table(
                target.use(registry -> registry.list("/libraries")),
                "name",
                "packageName",
                "latest",
                "private",
                "gate");
    }

    @Command(
            name = "show",
            description = "Show a library and its settings.",
            footer = "%nExample: nuthatch library show acme-ui")
    void show(@Parameters(paramLabel = "LIBRARY") String name, @Mixin Target target, @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.fields(target.use(registry -> registry.call("GET", Registry.library(name), null)));
    }

    @Command(
            name = "create",
            description = "Create a library before its first push.",
            footer = "%nExample: nuthatch library create acme-ui --private")
    void create(
            @Parameters(paramLabel = "LIBRARY") String name,
            @Mixin LibraryOptions options,
            @Mixin Target target,
            @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.fields(send(target, "POST", "/libraries", options.fields(name), options.madeSecrets()));
    }

    @Command(
            name = "set",
            description = "Change a library's settings.",
            footer =
                    "%nExample: nuthatch library set acme-ui --remote https://git.example.com/ui.git --new-webhook-secret")
    void set(
            @Parameters(paramLabel = "LIBRARY") String name,
            @Mixin LibraryOptions options,
            @Mixin Target target,
            @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.fields(send(target, "PATCH", Registry.library(name), options.fields(name), options.madeSecrets()));
    }

    @Command(
            name = "deprecate",
            description = "Put a message on a release. An empty one takes it back.",
            footer = "%nExample: nuthatch library deprecate acme-ui 1.2.0 \"Use 1.2.1\"")
    void deprecate(
            @Parameters(paramLabel = "LIBRARY") String name,
            @Parameters(paramLabel = "VERSION") String version,
            @Parameters(paramLabel = "MESSAGE") String message,
            @Mixin Target target,
            @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.fields(send(
                target,
                "PATCH",
                Registry.library(name) + "/versions/" + TreePaths.toUrl(version),
                Json.object().put("deprecated", message)));
    }

    @Command(
            name = "deliveries",
            description = "List the last commit statuses and webhooks that were sent, and their errors.",
            footer = "%nExample: nuthatch library deliveries acme-ui")
    void deliveries(@Parameters(paramLabel = "LIBRARY") String name, @Mixin Target target, @Mixin Listing listing)
            throws IOException, InterruptedException {
        listing.table(
                target.use(registry -> registry.list(Registry.library(name) + "/deliveries")),
                "createdAt",
                "channel",
                "build",
                "event",
                "state",
                "attempts",
                "problem");
    }

    @Command(
            name = "delete",
            description = "Delete a library with its releases, tokens and git repository, and free its npm name.",
            footer = "%nExample: nuthatch library delete acme-iu --yes")
    void delete(
            @Parameters(paramLabel = "LIBRARY") String name,
            @Option(names = "--yes", description = "Needed, because only a backup can bring it back.")
                    boolean confirmed,
            @Mixin Target target)
            throws IOException, InterruptedException {
        if (!confirmed) {
            throw new ParameterException(
                    command.subcommands().get("delete"),
                    "Apps will no longer be able to install the releases of " + name + ". Add --yes to delete it");
        }
        target.use(registry -> registry.call("DELETE", Registry.library(name), null));
        command.commandLine().getOut().println("Deleted " + name);
    }

    /** The registry never gives a secret back, so a new one is added to its answer here. */
    private static JsonNode send(Target target, String method, String path, ObjectNode fields, String... shown)
            throws IOException, InterruptedException {
        ObjectNode answer = (ObjectNode) target.use(registry -> registry.call(method, path, fields));
        return answer.setAll(fields.retain(shown));
    }
}
