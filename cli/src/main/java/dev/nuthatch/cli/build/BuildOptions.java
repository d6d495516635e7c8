package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code build} and {@code build-site} share. */
final class BuildOptions {
    private static final int MOST_SHOWN = 30;

    enum Output {
        PACKAGE,
        SITE
    }

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Mixin
    LibraryFolder library;

    @Option(names = "--out", required = true, paramLabel = "OUT", description = "The folder to write to.")
    Path out = Path.of("");

    @Option(names = "--no-cache", description = "Keep nothing of earlier builds but installed dependencies.")
    boolean noCache;

    @Option(
            names = "--base",
            paramLabel = "PATH",
            description = "Where the site will be hosted. Only 404.html needs to know. Default: /")
    String base = "/";

    @Option(
            names = "--no-demos",
            description = "Show the demos' source, and do not compile them. The site alone then needs no Node.")
    boolean noDemos;

    @Option(
            names = "--package",
            paramLabel = "TGZ",
            description = "Take this tarball, as npm pack makes it, instead of compiling. Pages come from DIR.")
    @Nullable
    Path tarball;

    int build(Set<Output> wanted) throws IOException {
        PrintWriter err = command.commandLine().getErr();
        if (tarball != null && !(Files.isRegularFile(tarball) && Files.isReadable(tarball))) {
            throw new ParameterException(command.commandLine(), tarball + " is not a file that can be read");
        }
        StageReport report = write(library.path(), wanted, err);
        List<Diagnostic> diagnostics = report.diagnostics();
        diagnostics.stream().limit(MOST_SHOWN).forEach(found -> err.println(found.describe()));
        if (diagnostics.size() > MOST_SHOWN) {
            err.println((diagnostics.size() - MOST_SHOWN) + " more in " + out.resolve("report.json"));
        }
        if (Diagnostic.anyError(diagnostics)) {
            err.println("The build failed");
            return 1;
        }
        String withNoComponents = wanted.contains(Output.PACKAGE) ? "the package" : "the pages";
        long components = report.counts().getOrDefault("components", 0L);
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Built %s into %s in %.1f s%n",
                        components == 0
                                ? withNoComponents
                                : components == 1 ? "1 component" : components + " components",
                        out,
                        report.timings().getOrDefault("total", 0L) / 1000.0);
        return 0;
    }

    /** A failed build writes only its report, and leaves the last good outputs. */
    private StageReport write(Path folder, Set<Output> wanted, PrintWriter progress) throws IOException {
        OutputFolder output = new OutputFolder(Files.createDirectories(out).toRealPath());
        boolean packages = wanted.contains(Output.PACKAGE);
        boolean site = wanted.contains(Output.SITE);
        output.requireOurs(packages, site);
        LibraryCache.of(folder).noteOutput(output);
        Set<BundleRequest.Part> parts = EnumSet.noneOf(BundleRequest.Part.class);
        if (packages) {
            parts.addAll(List.of(BundleRequest.Part.RECORDS, BundleRequest.Part.PACKAGE));
        }
        if (site && !noDemos) {
            parts.addAll(List.of(BundleRequest.Part.RECORDS, BundleRequest.Part.DEMOS));
        }
        LocalBuild build = tarball == null
                ? new LocalBuild(folder, progress)
                : new LocalBuild(folder, progress, new LocalBuild.Given(tarball, library.mayHaveSources()));
        StageReport report = build.run(parts, !noCache, (made, soFar) -> {
            output.writeReport(soFar, OutputFolder.names(packages, site).toList());
            if (packages) {
                output.writePackages(made);
            }
            if (site) {
                output.writeSite(made, ("/" + base + "/").replaceAll("/+", "/"));
            }
        });
        output.writeReport(report, List.of());
        return report;
    }
}
