package dev.nuthatch.cli.publish;

import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.admin.Target;
import dev.nuthatch.cli.build.LibraryFolder;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.layout.Layouts;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.PatternSyntaxException;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code nuthatch publish}. */
@Command(
        name = "publish",
        description = "Send the checked-out files to a registry, as a release or a preview, and wait for the build.",
        footer = "%nExample: nuthatch publish --library acme-ui --package acme-ui-1.2.0.tgz")
public final class PublishCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    LibraryFolder folder;

    @Option(
            names = "--library",
            required = true,
            paramLabel = "NAME",
            description = "The library to publish to. The admin's token creates it.")
    String library = "";

    @Option(
            names = "--package",
            paramLabel = "TGZ",
            description = "Serve this tarball as it is, instead of compiling the sources.")
    @Nullable
    Path tarball;

    @Option(
            names = "--include",
            paramLabel = "GLOB",
            description = "Also send these files of the library, though git ignores them. May be repeated.")
    List<String> includes = new ArrayList<>();

    @Option(
            names = "--branch",
            paramLabel = "NAME",
            description = "Make a preview of this branch. Default: release the version in package.json.")
    @Nullable
    String branch;

    @Mixin
    Target target;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path root = folder.path();
        if (tarball != null && !Files.isRegularFile(tarball)) {
            throw new ParameterException(command.commandLine(), "--package " + tarball + " is not a file");
        }
        if (branch != null && branch.isBlank()) {
            throw new ParameterException(
                    command.commandLine(), "--branch is empty. Name a branch, or leave it out to make a release");
        }
        Path scratch = Files.createTempDirectory("nuthatch-publish");
        try {
            Path archive = scratch.resolve("upload.tgz");
            String query = pack(root, BlobStore.scratch(scratch.resolve("blobs")), archive);
            return target.use(registry -> report(
                    registry,
                    registry.upload(Registry.library(library) + "/uploads?" + query, archive)
                            .path("number")
                            .asInt()));
        } catch (PatternSyntaxException e) {
            throw new ParameterException(
                    command.commandLine(), "--include has a glob that cannot be read: " + e.getDescription());
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    /** Writes the archive, and gives the query that says what to make of it. */
    private String pack(Path root, BlobStore blobs, Path archive) throws IOException {
        byte[] bytes = tarball == null ? null : read(tarball);
        Optional<Manifest> given = Optional.ofNullable(bytes).map(GivenPackage::manifestOf);
        Checkout checkout = new Checkout(root, blobs);
        Tree sources = checkout.read(includes, tarball);
        Tree source = bytes == null ? sources : GivenPackage.with(sources, blobs.put(bytes));
        List<Diagnostic> gaps = checkout.gaps(source);

        if (Diagnostic.anyError(gaps)) {
            throw new LibraryException(gaps);
        }
        gaps.forEach(gap -> command.commandLine().getErr().println(gap.describe()));

        Manifest manifest = given.orElseGet(
                () -> Layouts.read(new SourceTree(blobs, source)).manifest());
        String query = branch == null
                ? "version=" + TreePaths.toUrl(manifest.requireVersion())
                : "branch=" + TreePaths.toUrl(branch);
        Upload.write(archive, source, blobs);
        command.commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "Sending %s: %d files%s, %,d kB%n",
                        manifest.name(),
                        sources.files().size(),
                        given.isPresent() ? " and its package" : "",
                        (Files.size(archive) + 999) / 1000);
        return query + checkout.commit().map(id -> "&commit=" + id).orElse("");
    }

    /** Of one that is too large, only enough to show that. */
    private static byte[] read(Path tarball) throws IOException {
        try (InputStream in = Files.newInputStream(tarball)) {
            return in.readNBytes(GivenPackage.MOST_BYTES + 1);
        }
    }

    private int report(Registry registry, int number) throws IOException, InterruptedException {
        PrintWriter out = command.commandLine().getOut();
        PrintWriter err = command.commandLine().getErr();
        RemoteBuild build = RemoteBuild.await(
                registry,
                library,
                number,
                moved -> out.println("Build " + number + " of " + moved.version() + ": " + moved.status()));
        Links links = Links.of(registry, library);
        build.printDiagnostics(err, any -> true, links.build(number));
        registry.find(Registry.library(library) + "/builds/" + number + "/hits")
                .map(json -> Json.convert(json, Hits.class))
                .ifPresent(hits -> hits.describe(links.hits(number)).forEach(out::println));
        if (build.hasFailed()) {
            err.println("Build " + number + " failed, and its package is not published");
            return 1;
        }
        if (build.hasSucceeded()) {
            out.printf(
                    Locale.ROOT,
                    "Build %d succeeded in %.1f s with %s%n  Docs:    %s%n  Install: %s%n",
                    number,
                    build.timings().getOrDefault("total", 0L) / 1000.0,
                    build.components(),
                    links.docs(build.version()),
                    links.install(build.version()));
        } else {
            out.println("Build " + number + " was superseded by a later one of its branch");
        }
        return 0;
    }
}
