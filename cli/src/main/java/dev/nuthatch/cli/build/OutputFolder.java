package dev.nuthatch.cli.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;

/** The folder that a build writes to. Only what an earlier build wrote there is ever replaced or removed. */
record OutputFolder(Path folder) {
    static final String SITE = "site";

    private static final String REPORT = "report.json";
    private static final String GENERATOR = "nuthatch";
    private static final List<String> PARTS = List.of(
            BundleFiles.PACKAGE,
            BundleFiles.TARBALL,
            "package-taro",
            "package-taro.tgz",
            BundleFiles.COMPONENTS,
            SITE,
            REPORT);

    record Report(
            String generator,
            String status,
            List<Diagnostic> diagnostics,
            Map<String, Long> timings,
            Map<String, Long> counts,
            Map<String, String> dependencies) {}

    List<Path> parts() {
        return PARTS.stream().map(folder::resolve).toList();
    }

    void requireOurs() throws IOException {
        Optional<Path> foreign = isOurs()
                ? Optional.empty()
                : parts().stream().filter(Files::exists).findFirst();
        if (foreign.isPresent()) {
            throw new Failure(foreign.get() + " exists and no build wrote it. Move it, or choose another --out");
        }
    }

    /** Returns whether there was anything to remove. */
    boolean clean() throws IOException {
        boolean ours = isOurs();
        for (Path part : ours ? parts() : List.<Path>of()) {
            remove(part);
        }
        if (ours && PathUtils.isEmptyDirectory(folder)) {
            Files.delete(folder);
        }
        return ours;
    }

    void writeReport(StageReport report) throws IOException {
        String status = Diagnostic.anyError(report.diagnostics()) ? "failed" : "succeeded";
        write(
                REPORT,
                Json.pretty(new Report(
                                GENERATOR,
                                status,
                                report.diagnostics(),
                                report.timings(),
                                report.counts(),
                                report.dependencies()))
                        .getBytes(UTF_8));
    }

    void write(String path, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(TreePaths.parent(path)));
        Files.write(folder.resolve(path), content);
    }

    static void remove(Path path) throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            PathUtils.delete(path);
        }
    }

    private boolean isOurs() throws IOException {
        Path report = folder.resolve(REPORT);
        return Files.isRegularFile(report)
                && new String(Files.readAllBytes(report), UTF_8).contains("\"generator\": \"" + GENERATOR + "\"");
    }
}
