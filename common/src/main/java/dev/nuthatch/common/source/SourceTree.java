package dev.nuthatch.common.source;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads a snapshot. Symbolic links that stay inside it look like the files they name; no other link is followed. */
public final class SourceTree {
    private static final Pattern TEST_OR_DEMO =
            Pattern.compile("\\.(spec|test|stories)\\.|(^|/)(__tests?__|tests?|demos?)[/.]");
    private static final int LINK_DEPTH = 4;
    private static final int MOST_LINKED_FILES = 50_000;

    private final BlobStore blobs;
    private final Tree tree;
    private final Map<String, String> unfollowedLinks;

    public SourceTree(BlobStore blobs, Tree snapshot) {
        this.blobs = blobs;
        this.unfollowedLinks = new TreeMap<>(snapshot.links());
        Tree expanded = snapshot;
        for (int depth = 0; depth < LINK_DEPTH && !unfollowedLinks.isEmpty(); depth++) {
            expanded = followLinks(expanded, snapshot.files().size() + MOST_LINKED_FILES);
        }
        this.tree = expanded;
    }

    /** Whether a path belongs in a snapshot. Installed packages never do. */
    public static boolean isSource(String path) {
        return Arrays.stream(path.split("/", -1))
                .noneMatch(part -> part.equalsIgnoreCase("node_modules") || part.equalsIgnoreCase(".git"));
    }

    private Tree followLinks(Tree from, int mostFiles) {
        Map<String, String> files = new TreeMap<>(from.files());
        for (var link : Map.copyOf(unfollowedLinks).entrySet()) {
            String path = link.getKey();
            String target =
                    TreePaths.resolve(TreePaths.parent(path), link.getValue()).orElse("");
            if (target.isEmpty() || path.startsWith(target + "/")) {
                continue;
            }
            int before = files.size();
            if (from.files().containsKey(target)) {
                files.put(path, from.hashOf(target));
            }
            from.under(target).forEach((file, hash) -> files.put(path + file.substring(target.length()), hash));
            if (files.size() > mostFiles) {
                throw new LibraryException(Diagnostic.error(
                                "too-many-links", "Symbolic links add more than " + MOST_LINKED_FILES + " files")
                        .in(path)
                        .withHint("Remove the links to large folders."));
            }
            if (files.size() > before) {
                unfollowedLinks.remove(path);
            }
        }
        return Tree.of(files);
    }

    /** A warning for each link below the folder that names nothing inside the library. */
    public List<Diagnostic> unfollowedLinks(String folder) {
        return unfollowedLinks.entrySet().stream()
                .filter(link -> link.getKey().startsWith(folder + "/"))
                .map(link -> Diagnostic.warning(
                                "link-not-followed",
                                "The symbolic link to " + link.getValue() + " names no file inside the library")
                        .in(link.getKey())
                        .withHint("Commit the file itself."))
                .toList();
    }

    /** The target of each link that names nothing inside the library. */
    public Map<String, String> unfollowedLinks() {
        return Collections.unmodifiableMap(unfollowedLinks);
    }

    public Tree tree() {
        return tree;
    }

    public boolean has(String path) {
        return tree.files().containsKey(path);
    }

    /** The first of {@code stem.extension} that exists. */
    public Optional<String> find(String stem, String... extensions) {
        return Arrays.stream(extensions)
                .map(extension -> stem + "." + extension)
                .filter(this::has)
                .findFirst();
    }

    /** The paths of the files directly in a folder. */
    public List<String> filesIn(String folder) {
        return tree.under(folder).keySet().stream()
                .filter(path -> TreePaths.parent(path).equals(folder))
                .toList();
    }

    /** Whether a path, taken from a component's or a module's folder, belongs to its tests or demos. */
    public static boolean isTestOrDemo(String path) {
        return TEST_OR_DEMO.matcher(path).find();
    }

    /** The modules at any depth below a folder, without declarations, tests and demos. */
    public List<String> scriptsUnder(String folder) {
        return tree.under(folder).keySet().stream()
                .filter(path -> path.matches(".*(?<!\\.d)\\.[jt]sx?") && !isTestOrDemo(path.substring(folder.length())))
                .toList();
    }

    /** The paths of the folders directly in a folder. */
    public List<String> foldersIn(String folder) {
        int start = folder.length() + 1;
        return tree.under(folder).keySet().stream()
                .filter(path -> path.indexOf('/', start) > 0)
                .map(path -> path.substring(0, path.indexOf('/', start)))
                .distinct()
                .sorted()
                .toList();
    }

    public byte[] bytes(String path) {
        return blobs.get(tree.hashOf(path));
    }

    public DecodedText decode(String path) {
        return DecodedText.of(path, bytes(path));
    }

    public String text(String path) {
        return decode(path).text();
    }
}
