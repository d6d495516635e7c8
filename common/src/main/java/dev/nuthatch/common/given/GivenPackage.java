package dev.nuthatch.common.given;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A package that its authors built, with the files that npm installs from it. Its tarball is untrusted, and travels in
 * a source tree as one blob.
 */
public final class GivenPackage {
    /** Where a tree holds the tarball. No push, upload or folder can put a file here: see {@link SourceTree#isSource}. */
    public static final String PATH = "node_modules/.nuthatch/package.tgz";

    public static final int MOST_BYTES = 64 << 20;
    public static final int MOST_UNPACKED_BYTES = 256 << 20;
    public static final int MOST_FILES = 50_000;
    public static final int MOST_MANIFEST_BYTES = 4 << 20;

    private static final String MANIFEST = "package.json";

    private final NavigableMap<String, byte[]> files = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Manifest manifest;

    private GivenPackage(byte[] tarball, Predicate<String> wanted) {
        TarEntries.read(tarball, wanted).forEach(entry -> add(entry.getKey(), entry.getValue()));
        for (String path : files.keySet()) {
            String next = files.ceilingKey(path + "/");
            if (next != null && next.startsWith(path + "/")) {
                throw TarEntries.corrupt(path + " is both a file and a folder");
            }
        }
        this.manifest = readManifest();
    }

    /** Throws {@link LibraryException} if the tarball is damaged, past a limit, or not a package. */
    public static GivenPackage unpack(byte[] tarball) {
        return new GivenPackage(tarball, path -> true);
    }

    /** Checks a tarball as {@link #unpack} does, without holding its files in memory. */
    public static Manifest manifestOf(byte[] tarball) {
        return new GivenPackage(tarball, GivenPackage::isManifest).manifest;
    }

    /** {@code entry} has its top folder. */
    static boolean isManifest(String entry) {
        return pathOf(entry).equals(MANIFEST);
    }

    /** npm drops the first part, whatever its name, and so every file that is outside a folder. Empty for such a file. */
    private static String pathOf(String entry) {
        int slash = entry.indexOf('/');
        return slash < 0
                ? ""
                : TreePaths.resolve("", "./" + entry.substring(slash + 1)).orElse("");
    }

    /** The tree with this tarball as its package. */
    public static Tree with(Tree source, String tarballHash) {
        NavigableMap<String, String> files = new TreeMap<>(source.files());
        files.put(PATH, tarballHash);
        return new Tree(files, source.links());
    }

    /** The sources alone, which are none if only a package was given. */
    public static Tree without(Tree source) {
        NavigableMap<String, String> files = new TreeMap<>(source.files());
        files.remove(PATH);
        return new Tree(files, source.links());
    }

    /** The hash of the tree's tarball, if it has one. */
    public static Optional<String> hashIn(Tree source) {
        return Optional.ofNullable(source.files().get(PATH));
    }

    /** Each file by its path below the top folder. Bundled dependencies, in {@code node_modules}, are among them. */
    public SortedMap<String, byte[]> files() {
        return Collections.unmodifiableSortedMap(files);
    }

    /** Stores {@link #files()}. */
    public Tree storeIn(BlobStore blobs) {
        Map<String, String> hashes = new TreeMap<>();
        files.forEach((path, content) -> hashes.put(path, blobs.put(content)));
        return Tree.of(hashes);
    }

    /** Its {@code package.json}, which has a valid name and version. */
    public Manifest manifest() {
        return manifest;
    }

    public String version() {
        return manifest.version().orElseThrow();
    }

    /** One for each file that the tarball has and {@link #files()} lacks. */
    public List<Diagnostic> warnings() {
        return List.copyOf(warnings);
    }

    /** The README in the top folder, in any case of letters. Markdown is preferred. */
    public Optional<String> readmePath() {
        return readmeAmong(files.keySet());
    }

    /** The same, of any package's paths. */
    public static Optional<String> readmeAmong(Collection<String> paths) {
        return Stream.of("\\.(md|markdown)", "\\.(mdown|mkdn?)", "", "\\.txt", "[._-][\\w-]+\\.md")
                .flatMap(ending -> paths.stream().filter(path -> path.matches("(?i)readme" + ending)))
                .findFirst();
    }

    /** The text of the README. */
    public Optional<String> readme() {
        return readmePath().flatMap(this::text);
    }

    private Optional<String> text(String path) {
        return Optional.ofNullable(files.get(path)).map(bytes -> textOf(path, bytes));
    }

    /** npm takes any bytes for text, so a file in no known encoding is read as UTF-8 and not refused. */
    public static String textOf(String path, byte[] bytes) {
        try {
            return DecodedText.of(path, bytes).text();
        } catch (LibraryException undecodable) {
            return new String(bytes, UTF_8).replaceAll("\r\n?", "\n").replaceAll("[\\x00\\x{feff}]", "");
        }
    }

    /** Of two entries with one path, the later wins. */
    private void add(String entry, byte[] content) {
        String path = pathOf(entry);
        if (path.isEmpty()) {
            return;
        }
        if (!TreePaths.isPlain(path)) {
            warnings.add(Diagnostic.warning(
                            "invalid-path", "The file is in the package, but is not served or read on its own")
                    .in(path)
                    .withHint("Rename it: no backslash, and at most 240 bytes a part."));
        } else if (TreePaths.fileName(path).equals(".gitignore")) {
            files.putIfAbsent(TreePaths.join(TreePaths.parent(path), ".npmignore"), content);
        } else {
            files.put(path, content);
        }
    }

    /** Reads a published package's package.json, as leniently as npm does. */
    public static Manifest parseManifest(String text) {
        return new Manifest(JsonFile.parse(MANIFEST, text).edited(GivenPackage::dropMalformedDependencies));
    }

    private Manifest readManifest() {
        String text = text(MANIFEST)
                .orElseThrow(() -> new LibraryException(
                        Diagnostic.error("invalid-package", "The tarball has no package.json in its top folder")
                                .withHint(TarEntries.PACK_AGAIN)));
        Manifest read = parseManifest(text);
        if (read.version().isEmpty()) {
            throw read.file()
                    .fault(
                            "/version",
                            "invalid-manifest",
                            read.file().root().has("version")
                                    ? read.file().root().get("version") + " is not a valid version"
                                    : "The package has no version",
                            "Give it one, such as \"version\": \"1.0.0\".");
        }
        return read;
    }

    /** npm publishes {@code "dependencies": []}, or a range that is not text, and so these are no error here. */
    private static void dropMalformedDependencies(ObjectNode manifest) {
        for (String section : List.of("dependencies", "devDependencies", "peerDependencies", "optionalDependencies")) {
            if (manifest.get(section) instanceof ObjectNode packages) {
                packages.retain(Json.texts(packages).keySet());
            } else {
                manifest.remove(section);
            }
        }
    }
}
