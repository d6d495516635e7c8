package dev.nuthatch.cli.build;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What {@code build} and {@code build-site} share. */
final class BuildOptions {
    private static final int MOST_SHOWN = 30;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The library. Default: this folder.")
    Path library = Path.of(".");

    @Option(names = "--out", required = true, paramLabel = "OUT", description = "The folder to write to.")
    Path out = Path.of("");

    @Option(names = "--no-cache", description = "Keep nothing of earlier builds but installed dependencies.")
    boolean noCache;

    @Option(
            names = "--base",
            paramLabel = "PATH",
            description = "Where the site will be hosted. Only 404.html needs to know. Default: /")
    String base = "/";

    int build(Set<LocalBuild.Part> parts) throws IOException {
        if (!Files.isDirectory(library)) {
            throw new ParameterException(command.commandLine(), library + " is not a folder");
        }
        PrintWriter err = command.commandLine().getErr();
        OutputFolder output = new OutputFolder(Files.createDirectories(out).toRealPath());
        StageReport report = new LocalBuild(
                        library.toRealPath(), output, parts, ("/" + base + "/").replaceAll("/+", "/"), err)
                .run(!noCache);
        List<Diagnostic> diagnostics = report.diagnostics();
        diagnostics.stream().limit(MOST_SHOWN).forEach(found -> err.println(found.describe()));
        if (diagnostics.size() > MOST_SHOWN) {
            err.println((diagnostics.size() - MOST_SHOWN) + " more in " + out.resolve("report.json"));
        }
        if (Diagnostic.anyError(diagnostics)) {
            err.println("The build failed");
            return 1;
        }
        long components = report.counts().getOrDefault("components", 0L);
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Built %d component%s into %s in %.1f s%n",
                        components,
                        components == 1 ? "" : "s",
                        out,
                        report.timings().getOrDefault("total", 0L) / 1000.0);
        return 0;
    }
}
