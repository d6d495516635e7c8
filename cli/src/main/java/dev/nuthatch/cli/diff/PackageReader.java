package dev.nuthatch.cli.diff;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.pack.Tarball;
import dev.nuthatch.bundle.stage.BundleBuilder;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.cache.CodeVersion;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.source.SourceTree;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Reads the API of a package that a command line names: {@code name@version}, a tarball, or a build's output folder. */
public final class PackageReader implements AutoCloseable {
    private final Downloads downloads;
    private final PrintWriter progress;
    private final BlobStore blobs = BlobStore.inMemory();
    private final Path work = Files.createTempDirectory("nuthatch-read");
    private @Nullable BundleBuilder builder;
    private boolean tokenChecked;

    public record Read(String name, String version, LibraryApi api, Published published, List<Diagnostic> warnings) {}

    public PackageReader(Downloads downloads, PrintWriter progress) throws IOException {
        this.downloads = downloads;
        this.progress = progress;
    }

    public static boolean isSpec(String spec) {
        return Files.exists(Path.of(spec)) || Downloads.isNamed(spec);
    }

    public Read read(String spec) throws IOException {
        Path path = Path.of(spec);
        boolean isOutput = Files.isDirectory(path);
        Path file = isOutput ? path.resolve(BundleFiles.TARBALL) : path;
        if (isOutput && !Files.exists(file)) {
            throw new Failure(spec + " has no " + BundleFiles.TARBALL + ". Give the --out folder of nuthatch build");
        } else if (Files.exists(file) && Files.size(file) > GivenPackage.MOST_BYTES) {
            throw new Failure(file + " is larger than " + (GivenPackage.MOST_BYTES >> 20) + " MiB");
        }
        progress.println("Reading " + spec);
        byte[] tarball = Files.exists(file) ? Files.readAllBytes(file) : download(spec);
        if (isOutput && Files.exists(path.resolve(BundleFiles.API))) {
            LibraryApi recorded = ApiFile.read(path.resolve(BundleFiles.API));
            return named(spec, () -> readOf(GivenPackage.unpack(tarball), current(recorded, tarball), List.of()));
        }
        return remembered(spec, Hashes.of(tarball), () -> tarball);
    }

    private byte[] download(String spec) throws IOException {
        if (!tokenChecked) {
            tokenChecked = true;
            downloads.url().ifPresent(url -> Registry.warnOfWrongToken(url, downloads.token(), progress));
        }
        return downloads.get(spec);
    }

    /** A package in {@code node_modules}, as it is there, with any patches. */
    public Read readInstalled(Path folder) throws IOException {
        progress.println("Reading " + folder);
        Path real = folder.toRealPath();
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(real)) {
            for (Path file : all.filter(one -> Files.isRegularFile(one, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                String path = real.relativize(file).toString();
                if (SourceTree.isSource(path)) {
                    files.put(path, Files.readAllBytes(file));
                }
            }
        }
        String hash = Hashes.ofValues(
                List.copyOf(files.keySet()),
                files.values().stream().map(Hashes::of).toList());
        return remembered(folder.toString(), hash, () -> new Tarball().of(files));
    }

    /** Reading takes seconds, so the result is kept until the package or the reader changes. */
    private Read remembered(String spec, String hash, Supplier<byte[]> tarball) {
        Memo memo = new Memo(Folders.cache().resolve("packages"));
        String key = Hashes.ofValues(
                hash,
                Toolchain.in(Folders.cache()).version(),
                Stream.of(LibraryApi.class, BundleBuilder.class, Published.class)
                        .map(CodeVersion::of)
                        .toList());
        Read read = memo.find(key, Read.class).orElseGet(() -> {
            Read fresh = named(spec, () -> {
                byte[] bytes = tarball.get();
                GivenPackage given = GivenPackage.unpack(bytes);
                StageResult result = builder().read("package", bytes);
                return readOf(given, apiOf(result), result.report().diagnostics());
            });
            memo.keep(key, fresh);
            return fresh;
        });
        read.warnings().forEach(warning -> progress.println(warning.describe()));
        return read;
    }

    private static Read readOf(GivenPackage given, LibraryApi api, List<Diagnostic> warnings) {
        return new Read(given.manifest().name(), given.version(), api, Published.of(given), warnings);
    }

    private static Read named(String spec, Supplier<Read> reading) {
        try {
            return reading.get();
        } catch (LibraryException e) {
            throw new Failure(spec + " cannot be read:\n"
                    + e.diagnostics().stream().map(Diagnostic::describe).collect(Collectors.joining("\n")));
        }
    }

    /** What an earlier Nuthatch recorded of a package that it built is read again. */
    public LibraryApi current(LibraryApi recorded, byte[] tarball) {
        if (recorded.declared() != null) {
            return recorded;
        }
        Map<String, String> files = new HashMap<>(Map.of(
                BundleFiles.TARBALL, blobs.put(tarball),
                BundleFiles.COMPONENTS, blobs.putJson(recorded.components()),
                BundleFiles.FINGERPRINTS, blobs.putJson(recorded.fingerprints())));
        files.put(
                BundleFiles.PACKAGE + "/package.json",
                blobs.putJson(GivenPackage.unpack(tarball).manifest().file().root()));
        List<String> exports = recorded.exports();
        if (exports != null) {
            files.put(BundleFiles.EXPORTS, blobs.putJson(exports));
        }
        StageResult result = builder().reread("package", Tree.of(files), null);
        LibraryApi api = apiOf(result);
        result.report().diagnostics().forEach(warning -> progress.println(warning.describe()));
        return api;
    }

    private LibraryApi apiOf(StageResult result) {
        if (result.output() == null) {
            throw new LibraryException(result.report().diagnostics());
        }
        return LibraryApi.read(requireNonNull(result.output()), blobs);
    }

    private BundleBuilder builder() {
        if (builder == null) {
            builder = new BundleBuilder(blobs, Folders.cache(), work, NodeWorker.Limits.USUAL);
        }
        return builder;
    }

    @Override
    public void close() throws IOException {
        if (builder != null) {
            builder.close();
        }
        PathUtils.delete(work);
    }
}
