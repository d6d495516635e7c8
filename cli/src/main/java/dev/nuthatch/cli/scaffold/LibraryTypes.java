package dev.nuthatch.cli.scaffold;

import dev.nuthatch.common.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The file from which the type checker and editors learn the exports and tags of a library that {@code init} made. */
final class LibraryTypes {
    private static final String FILE = "library.d.ts";
    /** Tells the file from another of the same name. */
    private static final String MARK = "nuthatch add";

    private LibraryTypes() {}

    static void addTo(NewFiles files, NewComponent first) {
        files.add(
                FILE,
                first.habits().template(FILE),
                Map.of("prefix", Names.pascal(first.habits().prefix()), "firstExport", export(first)));
    }

    /** The file with one more component, if the library has the file. */
    static Optional<EditedFile> with(Path folder, NewComponent component) throws IOException {
        if (!Files.isRegularFile(folder.resolve(FILE))) {
            return Optional.empty();
        }
        EditedFile file = EditedFile.read(folder.resolve(FILE));
        String text = file.text();
        if (!text.contains(MARK) || text.contains("default as " + component.name() + " ")) {
            return Optional.empty();
        }
        String start = text.endsWith("\n") || text.endsWith("\r") ? "" : "\n";
        return Optional.of(file.inserted(text.length(), start + export(component) + "\n"));
    }

    private static String export(NewComponent component) {
        return "export { default as %s } from './%s';".formatted(component.name(), component.directory());
    }
}
