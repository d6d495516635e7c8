package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.docs.library.DocConverter;
import dev.nuthatch.layout.Layouts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs both stages in this process, through the same cores as the services. */
public final class LocalBuild {
    private final Path library;
    private final PrintWriter progress;
    private final LibraryCache cache;
    private final BlobStore blobs = BlobStore.inMemory();

    /** What a build that succeeded has made. */
    public record Made(String packageName, String version, Tree docs, Tree bundle, BlobStore blobs) {}

    /** Runs while the library's cache is locked, so two builds do not write their outputs at once. */
    @FunctionalInterface
    public interface Use {
        void accept(Made made, StageReport report) throws IOException;
    }

    public LocalBuild(Path library, PrintWriter progress) {
        this.library = library;
        this.progress = progress;
        this.cache = LibraryCache.of(library);
    }

    public StageReport run(Set<BundleRequest.Part> parts, boolean useCache, Use use) {
        long start = System.nanoTime();
        StageReport report = FolderLock.holding(cache.root(), () -> {
            try (BundleBuilder builder = parts.isEmpty()
                    ? null
                    : new BundleBuilder(blobs, Folders.cache(), cache.work(), NodeWorker.Limits.USUAL)) {
                CompletableFuture<Void> cleared = useCache ? CompletableFuture.completedFuture(null) : clearWork();
                DocConverter converter = useCache
                        ? new DocConverter(
                                blobs,
                                cache.work(),
                                BlobStore.scratch(cache.work().resolve("blobs")))
                        : new DocConverter(blobs);
                try {
                    return stages(converter, builder, parts, use);
                } finally {
                    cleared.join();
                }
            } catch (LibraryException e) {
                return StageReport.of(e.diagnostics());
            }
        });
        return report.plus(new StageReport(
                List.of(),
                Map.of("total", Duration.ofNanos(System.nanoTime() - start).toMillis()),
                Map.of(),
                Map.of()));
    }

    /** Deleting thousands of files takes a while, so they are moved aside and deleted while the build runs. */
    private CompletableFuture<Void> clearWork() throws IOException {
        Path aside = cache.root().resolve("discarded");
        OutputFolder.remove(aside);
        if (Files.exists(cache.work())) {
            Files.move(cache.work(), aside);
        }
        return CompletableFuture.runAsync(() -> {
            try {
                OutputFolder.remove(aside);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private StageReport stages(
            DocConverter converter, @Nullable BundleBuilder builder, Set<BundleRequest.Part> parts, Use use)
            throws IOException {
        SourceFolder folder = new SourceFolder(library, cache, blobs);
        Tree source = folder.snapshot();
        StageReport submodules = StageReport.of(folder.missingSubmodules(source));
        if (Diagnostic.anyError(submodules.diagnostics())) {
            return submodules;
        }
        Library read = Layouts.read(new SourceTree(blobs, source));
        Manifest manifest = read.manifest();
        String version = manifest.requireVersion();
        progress.println("Building " + manifest.name() + " " + version
                + read.packaging()
                        .authored()
                        .map(entry -> ": " + entry.describe())
                        .orElse(""));

        CompletableFuture<StageResult> converted = CompletableFuture.supplyAsync(() -> converter.convert(source));
        CompletableFuture<Void> reminder = CompletableFuture.runAsync(
                () -> progress.println("Still compiling. A first build also installs the dependencies"),
                CompletableFuture.delayedExecutor(8, TimeUnit.SECONDS));
        Supplier<Tree> docs = () -> Optional.ofNullable(converted.join().output())
                .orElseThrow(
                        () -> new LibraryException(converted.join().report().diagnostics()));
        StageResult built = builder == null
                ? new StageResult(Tree.of(Map.of()), StageReport.EMPTY)
                : builder.build(new BundleRequest(library.toString(), version, false, parts, source, docs));
        reminder.cancel(false);
        StageReport report = submodules.plus(converted.join().report()).plus(built.report());
        Tree bundle = converted.join().output() == null ? null : built.output();
        if (bundle != null) {
            use.accept(new Made(manifest.name(), version, docs.get(), bundle, blobs), report);
        }
        return report;
    }
}
