package dev.nuthatch.cli.publish;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.admin.Target;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.LibraryNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch import}. */
@Command(
        name = "import",
        description = "Record versions of a package from the registry's upstream, and wait for their builds.",
        footer = "%nExample: nuthatch import 'element-plus@>=2.9.3' --follow")
public final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(
            paramLabel = "NAME[@RANGE]",
            description = "A package, with a range of versions or a dist-tag. Default: all but its prereleases.")
    String wanted = "";

    @Option(
            names = "--library",
            paramLabel = "NAME",
            description = "The library to record them in. Default: the one named after the package.")
    @Nullable
    String library;

    @Option(
            names = "--follow",
            negatable = true,
            description = "Start, or stop, importing new versions in the range as they appear.")
    @Nullable
    Boolean follow;

    @Mixin
    Target target;

    @Override
    public Integer call() throws IOException, InterruptedException {
        int at = wanted.indexOf('@', 1);
        String name = at < 0 ? wanted : wanted.substring(0, at);
        if (!name.matches("(@[\\w.~-]+/)?[\\w~][\\w.~-]*")) {
            throw new ParameterException(command.commandLine(), "'" + name + "' is not the name of an npm package");
        }
        ObjectNode request = Json.object()
                .put("package", name)
                .put("range", at < 0 ? null : wanted.substring(at + 1))
                .put("follow", follow);
        return target.use(registry -> {
            String into = library == null ? libraryFor(registry, name) : library;
            return report(
                    registry,
                    into,
                    name,
                    registry.call("POST", Registry.library(into) + "/imports", request)
                            .path("items"));
        });
    }

    private static String libraryFor(Registry registry, String name) throws IOException {
        String named = LibraryNames.ofPackage(name);
        String held = registry.find(Registry.library(named))
                .map(view -> view.path("packageName").textValue())
                .orElse(name);
        if (!held.equals(name)) {
            throw new Failure(name + " would go to the library " + named + ", which has the package " + held
                    + ". Name a library with --library");
        }
        return named;
    }

    private int report(Registry registry, String into, String name, JsonNode versions)
            throws IOException, InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        Links links = Links.of(registry, into);
        out.println("Importing " + versions.size() + (versions.size() == 1 ? " version of " : " versions of ") + name
                + " into " + into + ". Ctrl+C stops waiting, and the builds go on");
        int known = 0;
        int failed = 0;
        for (JsonNode version : versions) {
            String label = version.path("version").asText() + ": ";
            if (version.path("status").asText().equals("succeeded")) {
                out.println(label + "already recorded");
                known++;
                continue;
            }
            RemoteBuild build =
                    RemoteBuild.await(registry, into, version.path("build").asInt(), moved -> {});
            out.println(label + (build.hasSucceeded() ? "recorded with " + build.components() : build.status())
                    + " (build " + build.number() + ")");
            // Nobody here can act on a warning about someone else's README.
            build.printDiagnostics(
                    command.commandLine().getErr(),
                    found -> found.severity() == Severity.ERROR || found.code().equals("integrity"),
                    links.build(build.number()));
            failed += build.hasSucceeded() ? 0 : 1;
        }
        out.println((versions.size() - known - failed) + " recorded, " + known + " already recorded, " + failed
                + " failed");
        if (follow != null) {
            out.println(
                    follow
                            ? "New versions in the range are imported as they appear"
                            : "New versions are no longer imported");
        }
        out.println("  History: " + links.history());
        return failed == 0 ? 0 : 1;
    }
}
