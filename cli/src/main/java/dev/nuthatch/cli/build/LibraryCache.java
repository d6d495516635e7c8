package dev.nuthatch.cli.build;

import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Memo;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What local builds keep for one library folder, in the user's cache. */
public record LibraryCache(Path root) {
    public static LibraryCache of(Path library) {
        return new LibraryCache(Folders.cache()
                .resolve("libraries")
                .resolve(Hashes.ofValues(library.toString()).substring(0, 16)));
    }

    /** Blobs, converted pages and the workspace. */
    public Path work() {
        return root.resolve("work");
    }

    /** The same for {@code dev}, which runs beside builds. */
    public Path dev() {
        return root.resolve("dev");
    }

    /** The folders that its builds have written to. */
    List<OutputFolder> outputs() {
        return Stream.of(new Memo(root).find("outputs", String[].class).orElse(new String[0]))
                .map(folder -> new OutputFolder(Path.of(folder)))
                .toList();
    }

    void noteOutput(OutputFolder output) {
        new Memo(root)
                .keep(
                        "outputs",
                        Stream.concat(outputs().stream(), Stream.of(output))
                                .map(known -> known.folder().toString())
                                .distinct()
                                .toList());
    }
}
