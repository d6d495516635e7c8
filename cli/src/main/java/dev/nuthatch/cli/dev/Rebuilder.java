package dev.nuthatch.cli.dev;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.docs.library.DocConverter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Converts the pages of each snapshot at once, and has the demos and then the records of the newest one built. */
final class Rebuilder {
    private static final int MOST_SHOWN = 10;

    private final String name;
    private final DocConverter converter;
    private final LiveSite site;
    private final PrintWriter out;
    private final BuildQueue demos;
    private final BuildQueue records;
    private final Map<String, List<Diagnostic>> told = new ConcurrentHashMap<>();

    Rebuilder(String name, BlobStore blobs, Path work, LiveSite site, PrintWriter out) {
        this.name = name;
        this.converter = new DocConverter(blobs, work);
        this.site = site;
        this.out = out;
        this.records = new BuildQueue(
                blobs, work.resolve("records"), BundleRequest.Part.RECORDS, (request, result) -> showRecords(result));
        this.demos = new BuildQueue(blobs, work, BundleRequest.Part.DEMOS, this::showDemos);
    }

    /** Nothing ends {@code dev}: whatever goes wrong is shown, and the next save tries again. */
    static StageResult failure(Exception fault) {
        return new StageResult(
                null,
                StageReport.of(
                        fault instanceof LibraryException library
                                ? library.diagnostics()
                                : List.of(Diagnostic.error("infrastructure", String.valueOf(fault.getMessage()))
                                        .withHint("Save a file to try again."))));
    }

    void take(Tree source) {
        StageResult pages = converter.convert(source);
        showPages(pages);
        Tree docs = pages.output();
        if (docs != null) {
            demos.offer(new BundleRequest(name, "0.0.0-dev", false, Set.of(), source, () -> docs));
        }
    }

    void showPages(StageResult pages) {
        site.showPages(pages);
        tell("Pages", pages, "convert", "pagesConverted");
    }

    /** The records come after the demos, which they would slow down. While the library does not compile, they wait. */
    private void showDemos(BundleRequest request, StageResult result) {
        site.showDemos(result);
        tell("Demos", result, "bundle", "resultsComputed");
        if (result.output() != null) {
            records.offer(request);
        }
    }

    /** Its warnings are those of the demos again, and the drift that {@code nuthatch check} lists. */
    private void showRecords(StageResult result) {
        if (result.output() != null) {
            site.showRecords(result.output());
        }
        List<Diagnostic> errors = result.report().diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .toList();
        tell(
                "Reference",
                new StageResult(
                        result.output(), new StageReport(errors, result.report().timings(), Map.of(), Map.of())),
                "bundle",
                "resultsComputed");
    }

    /** Says only what is new. */
    private void tell(String part, StageResult result, String timing, String work) {
        List<Diagnostic> all = result.report().diagnostics();
        List<Diagnostic> before = requireNonNullElse(told.put(part, all), List.of());
        List<Diagnostic> fresh =
                all.stream().filter(found -> !before.contains(found)).toList();
        fresh.stream().limit(MOST_SHOWN).forEach(found -> out.println(found.describe()));
        if (fresh.size() > MOST_SHOWN) {
            out.println((fresh.size() - MOST_SHOWN) + " more; nuthatch build lists them all in its report");
        }
        if (result.output() != null
                && (result.report().counts().getOrDefault(work, 0L) > 0 || Diagnostic.anyError(before))) {
            out.println(part + " updated in " + result.report().timings().get(timing) + " ms");
        }
    }
}
