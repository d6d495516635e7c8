package dev.nuthatch.cli.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.admin.Target;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.impact.AppFolder;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.report.UsageReport;
import dev.nuthatch.impact.scan.AppScan;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch usage}. */
@Command(
        name = "usage",
        description =
                "Report to a registry which components and members an app uses. It sends names, literal values, paths and lines, and never source.",
        footer = "%nExample: nuthatch usage --app shop --url https://ui.example.com")
public final class UsageCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "APP", arity = "0..1", description = "The app's folder. Default: the current one.")
    Path folder = Path.of(".");

    @Option(
            names = "--app",
            required = true,
            paramLabel = "NAME",
            description = "The app's name in the registry. A report replaces the last one of that name.")
    String app = "";

    @Option(
            names = "--library",
            paramLabel = "NAME",
            description = "Default: each library that the app depends on and the token may report to.")
    @Nullable
    String library;

    @Option(
            names = "--package-version",
            paramLabel = "[PACKAGE@]VERSION",
            description = "The version that the app has. Default: the installed, else the locked, else the pinned one.")
    List<String> stated = new ArrayList<>();

    @Option(
            names = "--dry-run",
            description = "Print each report as JSON instead of sending it. The dependencies' names are still sent.")
    boolean dryRun;

    @Option(names = "--remove", description = "Remove the app's report from --library. Needs a write token.")
    boolean remove;

    @Mixin
    Target target;

    private final Set<Diagnostic> warned = new HashSet<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!UsageReport.APP.matcher(app).matches()) {
            throw misuse("--app must be " + UsageReport.APP_FORM);
        }
        if (remove) {
            return remove();
        }
        if (!Files.isDirectory(folder)) {
            throw misuse(folder + " is not a folder");
        }
        StatedVersions versions = StatedVersions.parse(stated, this::misuse);
        AppFolder files = AppFolder.read(folder);
        return target.use(registry -> reportAll(registry, files, versions));
    }

    private int remove() throws IOException, InterruptedException {
        if (library == null || dryRun) {
            throw misuse("--remove needs --library, and cannot go with --dry-run");
        }
        String path = Registry.library(library) + "/usage?app=" + URLEncoder.encode(app, UTF_8);
        target.use(registry -> registry.call("DELETE", path, null));
        command.commandLine().getOut().println("Removed the report of " + app + " from " + library);
        return 0;
    }

    /** One library's refusal does not keep the report from the others. */
    private int reportAll(Registry registry, AppFolder files, StatedVersions versions) throws IOException {
        Map<String, List<String>> packages = packagesByLibrary(registry, files);
        versions.requireAmong(packages.values().stream().flatMap(List::stream).toList(), this::misuse);
        int exitCode = 0;
        for (Map.Entry<String, List<String>> one : packages.entrySet()) {
            try {
                send(registry, one.getKey(), report(files, one.getValue(), versions));
            } catch (Failure | UsageReport.Invalid refused) {
                err().println("nuthatch: Nothing was reported to " + one.getKey() + ". " + refused.getMessage());
                exitCode = 1;
            }
        }
        return exitCode;
    }

    private Map<String, List<String>> packagesByLibrary(Registry registry, AppFolder files) throws IOException {
        List<String> names = files.dependencies().stream()
                .filter(UsageReport.PACKAGE.asMatchPredicate())
                .sorted()
                .toList();
        if (names.isEmpty()) {
            throw new Failure(folder + " has no package.json with dependencies. Name the app's own folder");
        }
        Map<String, Object> question = new HashMap<>(Map.of("dependencies", names));
        if (library != null) {
            question.put("library", library);
        }
        if (dryRun) {
            err().println("Asking which packages to report on, with " + Json.text(question));
        }
        Map<String, List<String>> found = new TreeMap<>();
        for (JsonNode match : registry.call("POST", "/usage/packages", question).path("items")) {
            found.computeIfAbsent(match.path("library").asText(), unused -> new ArrayList<>())
                    .add(match.path("package").asText());
        }
        if (found.isEmpty()) {
            throw new Failure("None of the app's dependencies is a package of "
                    + (library == null ? "a library that the token may report to" : library)
                    + ". Check the folder and the token, and that the library has published its package");
        }
        return found;
    }

    private UsageReport report(AppFolder files, List<String> packages, StatedVersions versions) {
        List<UsageReport.Dependency> used = new ArrayList<>();
        for (String name : packages) {
            String version = versions.of(name)
                    .or(() -> files.versionOf(name))
                    .orElseThrow(() -> new Failure("The app's version of " + name
                            + " is not installed, locked or pinned. State it with --package-version " + name
                            + "@VERSION"));
            AppScan scan = files.scan(name);
            scan.warnings().stream().filter(warned::add).forEach(warning -> err().println(warning.describe()));
            used.add(new UsageReport.Dependency(name, version, scan.inventory()));
        }
        UsageReport report = new UsageReport(app, used);
        report.check();
        return report;
    }

    private void send(Registry registry, String to, UsageReport report) throws IOException {
        PrintWriter out = command.commandLine().getOut();
        if (dryRun) {
            err().println("This would be sent to " + to + ":");
            out.println(Json.text(report));
            return;
        }
        registry.call("POST", Registry.library(to) + "/usage", report);
        for (UsageReport.Dependency used : report.packages()) {
            int entries = used.inventory().size();
            out.println("Reported to " + to + " that " + app + " uses " + used.name() + "@" + used.version() + " ("
                    + entries + (entries == 1 ? " entry)" : " entries)"));
        }
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }

    private ParameterException misuse(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
