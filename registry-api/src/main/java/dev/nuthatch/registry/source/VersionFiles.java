package dev.nuthatch.registry.source;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of one version: those of its commit, and where that has none at a path, those of its package. */
public final class VersionFiles {
    private static final Pattern CHANGELOG =
            Pattern.compile("(?i)(changelog|changes|history)(([._-][\\w-]+)?\\.(md|markdown)|\\.txt)?");
    private static final String PACKAGE = BundleFiles.PACKAGE + "/";

    /** A file's text, or a part of it. */
    public record Document(String path, String text) {}

    private final String version;
    private final String packageName;
    private final SourceTree commit;
    private final SourceTree packed;
    /** The folders of the commit whose {@code package.json} has the package's name, outermost first. */
    private final List<String> packageFolders;

    /** Either tree may be empty. {@code bundle} is bundle-builder's output. */
    VersionFiles(String version, String packageName, SourceTree commit, Tree bundle, BlobStore blobs) {
        this.version = version;
        this.packageName = packageName;
        this.commit = commit;
        this.packed = new SourceTree(
                blobs,
                Tree.of(bundle.under(BundleFiles.PACKAGE).entrySet().stream()
                        .collect(Collectors.toMap(
                                file -> file.getKey().substring(PACKAGE.length()), Map.Entry::getValue))));
        this.packageFolders = commit.tree().files().keySet().stream()
                .filter(path ->
                        path.endsWith("/package.json") && nameIn(commit, path).equals(packageName))
                .map(TreePaths::parent)
                .sorted(Comparator.comparing(String::length))
                .toList();
    }

    private static String nameIn(SourceTree files, String manifest) {
        try {
            return JsonFile.parse(manifest, files.text(manifest))
                    .root()
                    .path("name")
                    .asText();
        } catch (LibraryException templateOrFixture) {
            return "";
        }
    }

    public String version() {
        return version;
    }

    public String packageName() {
        return packageName;
    }

    SourceTree commit() {
        return commit;
    }

    /** The package's folder in a monorepo. */
    public Optional<String> packageFolder() {
        return packageFolders.stream().findFirst();
    }

    public boolean has(String path) {
        return commit.has(path) || packed.has(path);
    }

    public Optional<byte[]> read(String path) {
        return Stream.of(commit, packed)
                .filter(files -> files.has(path))
                .findFirst()
                .map(files -> files.bytes(path));
    }

    /** The package's, placed where the commit has the same text, so that its relative links lead where they do on a forge. */
    public Optional<Document> readme() {
        Optional<Document> published = readmeIn(packed, "");
        List<Document> committed = Stream.concat(Stream.of(""), packageFolders.stream())
                .flatMap(folder -> readmeIn(commit, folder).stream())
                .toList();
        return published
                .map(own -> committed.stream()
                        .filter(other -> other.text().equals(own.text()))
                        .findFirst()
                        .orElse(own))
                .or(() -> committed.stream().reduce((outer, inner) -> inner));
    }

    /** The path of the README that stands for a folder. */
    Optional<String> readmePathIn(String folder) {
        return readmePathIn(commit, folder).or(() -> readmePathIn(packed, folder));
    }

    /** The likeliest first: a monorepo's own changelog comes after its package's, and translations after the original. */
    public Stream<Document> changelogs() {
        return Stream.of(
                        packageFolders.stream().flatMap(folder -> changelogsIn(commit, folder)),
                        changelogsIn(packed, ""),
                        changelogsIn(commit, ""))
                .flatMap(found -> found);
    }

    private static Stream<Document> changelogsIn(SourceTree files, String folder) {
        return files.filesIn(folder).stream()
                .filter(path -> CHANGELOG.matcher(TreePaths.fileName(path)).matches())
                .sorted(Comparator.comparing(
                                (String path) -> !TreePaths.fileName(path).matches("(?i)changelog.*"))
                        .thenComparing(String::length))
                .map(path -> documentOf(files, path));
    }

    private static Optional<Document> readmeIn(SourceTree files, String folder) {
        return readmePathIn(files, folder).map(path -> documentOf(files, path));
    }

    private static Optional<String> readmePathIn(SourceTree files, String folder) {
        return GivenPackage.readmeAmong(
                        files.filesIn(folder).stream().map(TreePaths::fileName).toList())
                .map(name -> TreePaths.join(folder, name));
    }

    private static Document documentOf(SourceTree files, String path) {
        return new Document(path, GivenPackage.textOf(path, files.bytes(path)));
    }
}
