package dev.nuthatch.bundle.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Keeps a folder equal to a set of files, writing only those that changed. Source files are written as UTF-8 with LF. */
final class WorkFolder {
    private static final Pattern SOURCE =
            Pattern.compile("vue|[cm]?[jt]sx?|json|css|s[ac]ss|less|md|html|txt|yaml|lock");

    /**
     * One file as written.
     *
     * @param blob the hash of what was pushed
     * @param content the hash of what was written
     * @param encoding what there is to say of its encoding, or of its being a Git LFS pointer, should the build use it
     */
    record Written(String blob, String content, @Nullable Diagnostic encoding) {}

    /** {@code build} is a name for this state, and {@code changed} has the files that differ from the one before. */
    record State(Map<String, Written> files, String build, String previousBuild, List<String> changed) {
        static final State NONE = new State(Map.of(), "", "", List.of());
    }

    private WorkFolder() {}

    static State sync(Path folder, Map<String, String> wanted, BlobStore blobs) throws IOException {
        Path stateFile = folder.resolveSibling(folder.getFileName() + ".json");
        State before = State.NONE;
        if (Files.exists(stateFile) && Files.exists(folder.resolve("package.json"))) {
            before = Json.read(Files.readAllBytes(stateFile), State.class);
        } else {
            Files.deleteIfExists(folder.resolve("node_modules"));
            PathUtils.cleanDirectory(folder);
        }
        // Without the state, a build that follows a crash starts from an empty folder.
        Files.deleteIfExists(stateFile);
        Map<String, Written> files = new HashMap<>(before.files());
        List<String> changed = new ArrayList<>();
        for (String path : List.copyOf(files.keySet())) {
            if (!wanted.containsKey(path)) {
                delete(folder, path);
                files.remove(path);
            }
        }
        for (var file : wanted.entrySet()) {
            Written known = files.get(file.getKey());
            if (known == null || !known.blob().equals(file.getValue())) {
                changed.add(file.getKey());
                files.put(file.getKey(), write(folder, file.getKey(), file.getValue(), blobs));
            }
        }
        State state = new State(
                files,
                UUID.randomUUID().toString(),
                String.valueOf(before.build()),
                before.files().isEmpty() ? List.of() : changed);
        AtomicFile.write(stateFile, Json.bytes(state), false);
        return state;
    }

    private static Written write(Path folder, String path, String blob, BlobStore blobs) throws IOException {
        byte[] content = blobs.get(blob);
        Diagnostic encoding = null;
        if (LfsPointer.matches(content)) {
            encoding = LfsPointer.error(path);
        } else if (SOURCE.matcher(TreePaths.extension(path)).matches()) {
            try {
                DecodedText decoded = DecodedText.of(path, content);
                content = decoded.text().getBytes(UTF_8);
                encoding = decoded.notice();
            } catch (LibraryException e) {
                encoding = e.diagnostics().get(0);
            }
        }
        AtomicFile.createFolder(folder.resolve(TreePaths.parent(path)));
        Files.write(folder.resolve(path), content);
        return new Written(blob, Hashes.of(content), encoding);
    }

    private static void delete(Path folder, String path) throws IOException {
        Files.deleteIfExists(folder.resolve(path));
        for (String parent = TreePaths.parent(path);
                !parent.isEmpty() && PathUtils.isEmptyDirectory(folder.resolve(parent));
                parent = TreePaths.parent(parent)) {
            Files.delete(folder.resolve(parent));
        }
    }
}
