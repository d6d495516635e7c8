package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.cache.Lease;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.docs.library.DocConverter;
import dev.nuthatch.layout.Layouts;
import java.io.IOException;
import java.io.InputStream;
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
    private final @Nullable Given given;
    private final BlobStore blobs = BlobStore.inMemory();

    /** What a build that succeeded has made. */
    public record Made(String packageName, String version, Tree docs, Tree bundle, BlobStore blobs) {}

    /** Runs while the library's cache is locked, so two builds do not write their outputs at once. */
    @FunctionalInterface
    public interface Use {
        void accept(Made made, StageReport report) throws IOException;
    }

    /** A package to take instead of compiling, and whether the folder has its sources. */
    record Given(Path tarball, boolean withSources) {}

    public LocalBuild(Path library, PrintWriter progress) {
        this(library, progress, null);
    }

    LocalBuild(Path library, PrintWriter progress, @Nullable Given given) {
        this.given = given;
        this.library = library;
        this.progress = progress;
        this.cache = LibraryCache.of(library);
    }

    public StageReport run(Set<BundleRequest.Part> parts, boolean useCache, Use use) {
        long start = System.nanoTime();
        StageReport report = FolderLock.holding(cache.root(), () -> {
            try (Lease unused = Lease.on(cache.work());
                    BundleBuilder builder = parts.isEmpty()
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
        Tree source = given == null ? folder.snapshot() : withPackage(folder, given);
        StageReport submodules = StageReport.of(folder.missingSubmodules(source));
        if (Diagnostic.anyError(submodules.diagnostics())) {
            return submodules;
        }
        Manifest manifest = announce(source);
        String version = manifest.requireVersion();

        CompletableFuture<StageResult> converted = CompletableFuture.supplyAsync(() -> converter.convert(source));
        CompletableFuture<Void> reminder = CompletableFuture.runAsync(
                () -> progress.println((given == null ? "Still compiling" : "Still reading the package")
                        + ". A first build also installs the dependencies"),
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

    private Tree withPackage(SourceFolder folder, Given given) throws IOException {
        // One byte past the limit is enough for the tarball to be refused.
        try (InputStream tarball = Files.newInputStream(given.tarball())) {
            String hash = blobs.put(tarball.readNBytes(GivenPackage.MOST_BYTES + 1));
            return GivenPackage.with(given.withSources() ? folder.snapshot() : Tree.of(Map.of()), hash);
        }
    }

    /** Says what is being built, and gives its manifest. */
    private Manifest announce(Tree source) {
        if (given != null) {
            Manifest manifest = GivenPackage.manifestOf(blobs.get(source.hashOf(GivenPackage.PATH)));
            progress.println("Taking " + manifest.name() + " " + manifest.requireVersion() + " from " + given.tarball()
                    + (given.withSources() ? ", with the pages in " + library : ", with no sources"));
            return manifest;
        }
        Library read = Layouts.read(new SourceTree(blobs, source));
        Manifest manifest = read.manifest();
        progress.println("Building " + manifest.name() + " " + manifest.requireVersion()
                + read.packaging()
                        .authored()
                        .map(entry -> ": " + entry.describe())
                        .orElse(""));
        return manifest;
    }
}
