package dev.nuthatch.cli.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.layout.Layouts;
import dev.nuthatch.site.Placement;
import dev.nuthatch.site.Site;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** The folder that a build writes to. Only what an earlier build wrote there is ever replaced or removed. */
record OutputFolder(Path folder) {
    static final String SITE = "site";

    private static final String REPORT = "report.json";
    private static final String GENERATOR = "nuthatch";
    private static final List<String> PACKAGE_PARTS = Stream.concat(
                    Stream.of(BundleFiles.PACKAGE, BundleFiles.TARBALL, BundleFiles.COMPONENTS, BundleFiles.API),
                    Layouts.VARIANTS.stream()
                            .map(name -> BundleFiles.PACKAGE + "-" + name)
                            .flatMap(folder -> Stream.of(folder, folder + ".tgz")))
            .toList();

    /** {@code outputs} has what this and earlier builds wrote to the folder. */
    record Report(
            String generator,
            List<String> outputs,
            String status,
            List<Diagnostic> diagnostics,
            Map<String, Long> timings,
            Map<String, Long> counts,
            Map<String, String> dependencies) {}

    /** What builds have written here. */
    List<Path> parts() {
        return written().stream().map(folder::resolve).toList();
    }

    /** Throws if one of the outputs would replace what no build wrote. */
    void requireOurs(boolean packages, boolean site) {
        List<String> ours = written();
        Optional<Path> foreign = names(packages, site)
                .filter(name -> !ours.contains(name))
                .map(folder::resolve)
                .filter(Files::exists)
                .findFirst();
        if (foreign.isPresent()) {
            throw new Failure(foreign.get() + " exists and no build wrote it. Move it, or choose another --out");
        }
    }

    /** Returns whether there was anything to remove. */
    boolean clean() throws IOException {
        List<Path> parts = parts();
        for (Path part : parts) {
            remove(part);
        }
        if (!parts.isEmpty() && PathUtils.isEmptyDirectory(folder)) {
            Files.delete(folder);
        }
        return !parts.isEmpty();
    }

    /** {@code coming} are about to be written, and are known as ours even if that is cut short. */
    void writeReport(StageReport report, List<String> coming) {
        List<String> outputs = Stream.of(List.of(REPORT), written(), coming)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
        String status = Diagnostic.anyError(report.diagnostics()) ? "failed" : "succeeded";
        write(
                REPORT,
                Json.pretty(new Report(
                                GENERATOR,
                                outputs,
                                status,
                                report.diagnostics(),
                                report.timings(),
                                report.counts(),
                                report.dependencies()))
                        .getBytes(UTF_8));
    }

    void writePackages(LocalBuild.Made made) throws IOException {
        Tree bundle = made.bundle();
        write(BundleFiles.API, Json.bytes(LibraryApi.read(bundle, made.blobs())));
        List<String> paths = new ArrayList<>(List.of(BundleFiles.COMPONENTS));
        for (String name : BundleFiles.packages(bundle)) {
            remove(folder.resolve(name));
            paths.add(name + ".tgz");
            paths.addAll(bundle.under(name).keySet());
        }
        paths.parallelStream().forEach(path -> write(path, made.blobs().get(bundle.hashOf(path))));
    }

    /** {@code base} starts and ends with a slash. */
    void writeSite(LocalBuild.Made made, String base) throws IOException {
        remove(folder.resolve(SITE));
        Site site = new Site(made.blobs(), made.docs(), made.bundle());
        Placement placement = Placement.staticFiles(made.packageName(), made.version());
        site.paths(placement).parallelStream()
                .forEach(path -> write(
                        SITE + "/" + path,
                        site.file(path, placement).orElseThrow().body()));
        write(SITE + "/404.html", site.notFound("", base, placement).body());
    }

    private void write(String path, byte[] content) {
        try {
            AtomicFile.createFolder(folder.resolve(TreePaths.parent(path)));
            Files.write(folder.resolve(path), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void remove(Path path) throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.delete(path);
        }
    }

    static Stream<String> names(boolean packages, boolean site) {
        return Stream.of(
                        List.of(REPORT),
                        packages ? PACKAGE_PARTS : List.<String>of(),
                        site ? List.of(SITE) : List.<String>of())
                .flatMap(List::stream);
    }

    private List<String> written() {
        JsonNode report = new Memo(folder)
                .peek(REPORT, JsonNode.class)
                .filter(json -> json.path("generator").asText().equals(GENERATOR))
                .orElse(null);
        if (report == null) {
            return List.of();
        }
        // A report with no such list is from a Nuthatch that took every name for its own.
        List<String> listed =
                report.path("outputs").valueStream().map(JsonNode::asText).toList();
        return names(true, true)
                .filter(name -> listed.contains(name) || !report.has("outputs"))
                .toList();
    }
}
