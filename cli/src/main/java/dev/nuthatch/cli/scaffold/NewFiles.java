package dev.nuthatch.cli.scaffold;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.site.Templates;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;

/** Files to be written together, none of which may exist. */
final class NewFiles {
    private static final Templates TEMPLATES = new Templates(NewFiles.class, "nuthatch-scaffold");

    private final Map<String, String> files = new TreeMap<>();

    /** In a template, {@code <%name%>} stands for a value, so that Vue's braces stay as they are. */
    void add(String path, String template, Map<String, ?> values) {
        files.put(
                path,
                TEMPLATES.render(template, values).replaceAll("\n{3,}", "\n\n").strip() + "\n");
    }

    void writeTo(Path folder, PrintWriter out) throws IOException {
        for (String path : files.keySet()) {
            if (Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                throw new Failure(folder.resolve(path) + " exists. Nothing was written");
            }
        }
        for (var file : files.entrySet()) {
            Files.createDirectories(folder.resolve(TreePaths.parent(file.getKey())));
            Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
            out.println("  created " + file.getKey());
        }
    }
}
