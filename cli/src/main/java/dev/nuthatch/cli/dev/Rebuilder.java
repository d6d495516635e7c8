package dev.nuthatch.cli.dev;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.docs.library.DocConverter;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Converts the pages of each snapshot at once, and compiles the demos of the newest one on a thread of their own. */
final class Rebuilder {
    private static final int MOST_SHOWN = 10;

    private final String name;
    private final DocConverter converter;
    private final LiveSite site;
    private final PrintWriter out;
    private final ExecutorService compiler = Executors.newSingleThreadExecutor();
    private final Supplier<BundleBuilder> start;
    /** Only the compiler's thread uses it. */
    private @Nullable BundleBuilder builder;

    private final AtomicReference<@Nullable BundleRequest> wanted = new AtomicReference<>();
    private final Map<String, List<Diagnostic>> told = new ConcurrentHashMap<>();

    Rebuilder(String name, BlobStore blobs, Path work, LiveSite site, PrintWriter out) {
        this.name = name;
        this.converter = new DocConverter(blobs, work);
        this.site = site;
        this.out = out;
        this.start = () -> new BundleBuilder(blobs, Folders.cache(), work, NodeWorker.Limits.USUAL);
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
            wanted.set(
                    new BundleRequest(name, "0.0.0-dev", false, Set.of(BundleRequest.Part.DEMOS), source, () -> docs));
            compiler.execute(this::compileNewest);
        }
    }

    void showPages(StageResult pages) {
        site.showPages(pages);
        tell("Pages", pages, "convert", "pagesConverted");
    }

    private void compileNewest() {
        BundleRequest request = wanted.getAndSet(null);
        if (request != null) {
            StageResult demos;
            try {
                builder = builder == null ? start.get() : builder;
                demos = builder.build(request);
            } catch (RuntimeException e) {
                demos = failure(e);
            }
            site.showDemos(demos);
            tell("Demos", demos, "bundle", "resultsComputed");
        }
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
