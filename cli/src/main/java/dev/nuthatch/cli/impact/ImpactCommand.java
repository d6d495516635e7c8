package dev.nuthatch.cli.impact;

import dev.nuthatch.cli.diff.Downloads;
import dev.nuthatch.cli.diff.PackageReader;
import dev.nuthatch.cli.diff.SourceOptions;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.judge.Impact;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.judge.Uses;
import dev.nuthatch.impact.scan.AppScan;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch impact}. */
@Command(
        name = "impact",
        description = "List the lines of an app that an upgrade of a package breaks, with no server. "
                + "Exits with 1 if one is certain.",
        footer = "%nExample: nuthatch impact --to vant@4 --fix")
public final class ImpactCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Spec
    CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "APP", description = "The app's folder. Default: the current one.")
    Path folder = Path.of(".");

    @Option(
            names = "--to",
            required = true,
            paramLabel = "SPEC",
            description = "The new version: name@version, a tarball, or a build's output folder.")
    String to = "";

    @Option(
            names = "--from",
            paramLabel = "SPEC",
            description = "The old version. Default: the one that the app has installed or locked.")
    @Nullable
    String from;

    @Option(names = "--format", paramLabel = "text|json|sarif", description = "Default: text")
    Format format = Format.TEXT;

    @Option(names = "--fix", description = "Apply the renames that the library states, and report what is left.")
    boolean fix;

    @Mixin
    SourceOptions sources;

    @Override
    public Integer call() throws IOException {
        Stream.concat(Stream.of(to), Stream.ofNullable(from))
                .forEach(spec -> SourceOptions.requireSpec(command.commandLine(), spec));
        PrintWriter errors = command.commandLine().getErr();
        AppFolder app = AppFolder.read(folder);
        Downloads downloads = sources.downloads(app.folder());
        PackageReader.Read later;
        PackageReader.Read earlier;
        try (PackageReader reader = new PackageReader(downloads, errors)) {
            later = reader.read(to);
            earlier = from == null ? current(app, later.name(), reader) : reader.read(from);
        }
        PackageApi before = apiOf(earlier);
        Impact impact = new Impact(before, apiOf(later));
        AppScan scan = app.scan(earlier.name());
        List<Finding> findings = impact.on(scan.inventory());
        Fixes.Applied fixed = fix ? Fixes.apply(app, findings) : Fixes.Applied.NONE;
        if (!fixed.findings().isEmpty()) {
            app = AppFolder.read(folder);
            scan = app.scan(earlier.name());
            findings = impact.on(scan.inventory());
        }
        List<Diagnostic> warnings = Stream.of(
                        scan.warnings(), fixed.warnings(), gaps(impact, scan, before, earlier.name()))
                .flatMap(List::stream)
                .toList();
        warnings.forEach(warning -> errors.println(warning.describe()));
        Report report = Report.of(
                app,
                earlier,
                later,
                scan.files(),
                findings,
                fixed.findings(),
                warnings,
                DocsLinks.of(later, downloads, errors));
        command.commandLine()
                .getOut()
                .print(
                        switch (format) {
                            case TEXT -> new TextReport(report).text();
                            case JSON -> Json.pretty(report);
                            case SARIF -> Json.pretty(Sarif.of(report, app.pathInRepository()));
                        });
        return findings.stream().anyMatch(Finding::certain) ? 1 : 0;
    }

    private static PackageApi apiOf(PackageReader.Read read) {
        return PackageApi.of(
                read.api(), read.published().paths(), read.published().manifest());
    }

    private PackageReader.Read current(AppFolder app, String name, PackageReader reader) throws IOException {
        Optional<Path> installed = AppVersion.installed(app.folder(), name);
        if (installed.isPresent()) {
            return reader.readInstalled(installed.get());
        }
        return reader.read(name + "@"
                + app.versionOf(name)
                        .orElseThrow(() -> new ParameterException(
                                command.commandLine(),
                                "The app has not installed, locked or pinned " + name + ". Give its version as --from "
                                        + name + "@VERSION")));
    }

    /** Why no finding may be no good news. */
    private static List<Diagnostic> gaps(Impact impact, AppScan scan, PackageApi before, String packageName) {
        List<Diagnostic> gaps = new ArrayList<>();
        Set<String> unread = impact.notCompared(scan.inventory());
        if (!unread.isEmpty()) {
            gaps.add(Diagnostic.warning(
                            "not-compared",
                            "Only one version is seen to have these as components, so their members are not checked: "
                                    + String.join(", ", unread))
                    .withHint("Check their uses by hand."));
        }
        if (Uses.narrowed(scan.inventory(), before).size() == 0) {
            gaps.add(Diagnostic.warning(
                            "no-uses", "None of the " + scan.files() + " files that were read uses " + packageName)
                    .withHint("Give the app's folder, and see that git does not ignore its sources."));
        }
        return gaps;
    }
}
