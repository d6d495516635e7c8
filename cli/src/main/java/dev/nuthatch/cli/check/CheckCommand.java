package dev.nuthatch.cli.check;

import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.build.LibraryFolder;
import dev.nuthatch.cli.build.LocalBuild;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.diff.Compatibility;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code nuthatch check}. */
@Command(
        name = "check",
        description =
                "Report drift between docs and source, broken links, and breaking changes. Exits with 1 if it finds any.",
        footer = "%nExample: nuthatch check --against acme-ui@latest --url https://ui.example.com")
public final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON
    }

    /** A kind of warning that fails the check. An error always does. */
    enum Finding {
        DRIFT("drift-.*"),
        LINKS("broken-(link|anchor|image|include)"),
        BREAKING(Compatibility.CODE);

        private final String codes;

        Finding(String codes) {
            this.codes = codes;
        }
    }

    /** {@code bump} and {@code changes} are those since the baseline; without one they are null and empty. */
    record Report(
            String status,
            List<Diagnostic> diagnostics,
            @Nullable String against,
            @Nullable Bump bump,
            List<Change> changes) {}

    @Spec
    CommandSpec command;

    @Mixin
    LibraryFolder library;

    @Option(
            names = "--against",
            paramLabel = "X",
            description = "An earlier build's output folder, LIBRARY@VERSION, or the URL of a version's docs.")
    @Nullable
    String against;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The registry of LIBRARY@VERSION. Default: NUTHATCH_URL, else http://127.0.0.1:8080")
    String url = Folders.setting("NUTHATCH_URL").orElse(Registry.USUAL_URL);

    @Option(
            names = "--allow",
            split = ",",
            paramLabel = "drift|links|breaking",
            description = "Report these, but do not fail on them.")
    Set<Finding> allowed = EnumSet.noneOf(Finding.class);

    @Option(names = "--format", paramLabel = "text|json", description = "Default: text")
    Format format = Format.TEXT;

    @Option(names = "--json", description = "Short for --format json.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Path folder = library.path();
        Baseline baseline = against == null
                ? null
                : Baseline.find(against, url, command.commandLine().getErr());
        boolean asJson = json || format == Format.JSON;
        List<Diagnostic> found = new ArrayList<>();
        List<ApiDiff> diff = new ArrayList<>();
        // Subpaths and peers are compared too, and only a whole package has those.
        Set<BundleRequest.Part> parts = baseline == null
                ? Set.of(BundleRequest.Part.RECORDS)
                : Set.of(BundleRequest.Part.RECORDS, BundleRequest.Part.PACKAGE);
        StageReport built = new LocalBuild(
                        folder,
                        asJson
                                ? new PrintWriter(Writer.nullWriter())
                                : command.commandLine().getErr())
                .run(parts, true, (made, report) -> {
                    if (baseline != null) {
                        diff.add(ApiDiff.between(baseline.api(), LibraryApi.read(made.bundle(), made.blobs())));
                        String earlier = baseline.version();
                        if (earlier == null
                                || earlier.equals(made.version())
                                || !Compatibility.mayBreak(earlier, made.version())) {
                            diff.get(0)
                                    .breaking()
                                    .forEach(change -> found.add(Compatibility.warning(change, baseline.name())));
                        }
                    }
                });
        found.addAll(built.diagnostics());
        long failures = found.stream().filter(this::fails).count();
        Report report = new Report(
                failures == 0 ? "passed" : "failed",
                Diagnostic.sorted(found),
                baseline == null ? null : baseline.name(),
                diff.isEmpty() ? null : diff.get(0).bump(),
                diff.isEmpty() ? List.of() : diff.get(0).changes());
        command.commandLine().getOut().print(asJson ? Json.pretty(report) : text(report, failures));
        return failures == 0 ? 0 : 1;
    }

    private boolean fails(Diagnostic found) {
        return found.severity() == Severity.ERROR
                || Stream.of(Finding.values())
                        .anyMatch(kind -> found.code().matches(kind.codes) && !allowed.contains(kind));
    }

    private static String text(Report report, long failures) {
        StringBuilder text = new StringBuilder();
        report.diagnostics().forEach(found -> text.append(found.describe()).append('\n'));
        if (report.bump() != null) {
            text.append("Changes of API since %s: %d, of which breaking: %d. The bump that they call for: %s\n"
                    .formatted(
                            report.against(),
                            report.changes().size(),
                            report.changes().stream().filter(Change::breaking).count(),
                            report.bump().label()));
        }
        return text
                + (failures == 0
                        ? "The check passed\n"
                        : "The check failed on " + failures + (failures == 1 ? " finding\n" : " findings\n"));
    }
}
