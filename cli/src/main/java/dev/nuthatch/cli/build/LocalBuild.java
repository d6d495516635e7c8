package dev.nuthatch.cli.build;

import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.stage.BundleRequest;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.layout.Layouts;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.docs.library.DocConverter;
import dev.nuthatch.site.Placement;
import dev.nuthatch.site.Site;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Runs both stages in this process, through the same cores as the services, and writes their results. */
final class LocalBuild {
    enum Part {
        PACKAGE,
        SITE
    }

    private final Path library;
    private final OutputFolder output;
    private final Set<Part> parts;
    private final String base;
    private final PrintWriter progress;
    private final LibraryCache cache;
    private final BlobStore blobs;

    LocalBuild(Path library, OutputFolder output, Set<Part> parts, String base, PrintWriter progress) {
        this.library = library;
        this.output = output;
        this.parts = parts;
        this.base = base;
        this.progress = progress;
        this.cache = LibraryCache.of(library);
        this.blobs = BlobStore.scratch(cache.work().resolve("blobs"));
    }

    /** A failed build writes only its report, and leaves the last good outputs. */
    StageReport run(boolean useCache) throws IOException {
        output.requireOurs();
        long start = System.nanoTime();
        StageReport report = FolderLock.holding(cache.root(), () -> {
            if (!useCache) {
                OutputFolder.remove(cache.work());
            }
            cache.noteOutput(output);
            try {
                return stages();
            } catch (LibraryException e) {
                return StageReport.of(e.diagnostics());
            }
        });
        report = report.plus(new StageReport(
                List.of(),
                Map.of("total", Duration.ofNanos(System.nanoTime() - start).toMillis()),
                Map.of(),
                Map.of()));
        output.writeReport(report);
        return report;
    }

    private StageReport stages() throws IOException {
        Tree source = SourceFolder.snapshot(
                library,
                cache.outputs().stream()
                        .flatMap(known -> known.parts().stream())
                        .toList(),
                blobs);
        Manifest manifest = Layouts.read(new SourceTree(blobs, source)).manifest();
        String version = manifest.version()
                .orElseThrow(() -> manifest.file()
                        .fault(
                                "/version",
                                "invalid-manifest",
                                "The package has no valid version",
                                "Give it one, such as \"version\": \"1.0.0\"."));
        progress.println("Building " + manifest.name() + " " + version);
        try (BundleBuilder builder = new BundleBuilder(blobs, Folders.cache(), cache.work(), NodeWorker.Limits.USUAL)) {
            StageResult converted = new DocConverter(blobs, cache.work()).convert(source);
            Tree docs = converted.output();
            if (docs == null) {
                return converted.report();
            }
            StageResult built = builder.build(
                    new BundleRequest(library.toString(), version, false, parts.contains(Part.SITE), source, docs));
            StageReport report = converted.report().plus(built.report());
            Tree bundle = built.output();
            if (bundle != null) {
                // First, so that the folder is known as ours even if the rest is cut short.
                output.writeReport(report);
                writeOutputs(docs, bundle, Placement.staticFiles(manifest.name(), version));
            }
            return report;
        }
    }

    private void writeOutputs(Tree docs, Tree bundle, Placement placement) throws IOException {
        if (parts.contains(Part.PACKAGE)) {
            output.write(BundleFiles.COMPONENTS, blobs.get(bundle.hashOf(BundleFiles.COMPONENTS)));
            for (String name : BundleFiles.packages(bundle)) {
                OutputFolder.remove(output.folder().resolve(name));
                for (String path : Stream.concat(bundle.under(name).keySet().stream(), Stream.of(name + ".tgz"))
                        .toList()) {
                    output.write(path, blobs.get(bundle.hashOf(path)));
                }
            }
        }
        if (parts.contains(Part.SITE)) {
            OutputFolder.remove(output.folder().resolve(OutputFolder.SITE));
            Site site = new Site(blobs, docs, bundle);
            for (String path : site.paths(placement)) {
                output.write(
                        OutputFolder.SITE + "/" + path,
                        site.file(path, placement).orElseThrow().body());
            }
            output.write(
                    OutputFolder.SITE + "/404.html",
                    site.notFound("", base, placement).body());
        }
    }
}
