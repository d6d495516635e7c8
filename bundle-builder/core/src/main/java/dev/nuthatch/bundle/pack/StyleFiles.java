package dev.nuthatch.bundle.pack;

import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Library;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The published sheets, and the entries that import them. */
public final class StyleFiles {
    public static final String WHOLE = "dist/style.css";

    // Only a remote import is left by now, and CSS allows it only before all rules.
    private static final Pattern REMOTE_IMPORT = Pattern.compile("@import \"[^\"]*\"[^;]*;");

    private StyleFiles() {}

    /** By path in the package. {@code finished} has the final text of each sheet of the plan. */
    public static Map<String, String> of(Library library, StylePlan plan, Map<String, String> finished) {
        Map<String, String> files = new TreeMap<>();
        Map<String, String> paths = new HashMap<>();
        for (String id : plan.all()) {
            String name = id.replace("node_modules/", "vendor/")
                    .replaceFirst("^\\.nuthatch/", "")
                    .replaceAll("[^\\p{L}\\p{N}@./_-]", "_");
            String path = "css/" + name.replaceFirst("\\.css$", "") + ".css";
            while (files.containsKey("dist/" + path)) {
                path = path.replaceFirst("\\.css$", "_.css");
            }
            paths.put(id, path);
            files.put("dist/" + path, finished.get(id) + "\n");
        }
        String whole = plan.all().stream().map(id -> finished.get(id) + "\n").collect(Collectors.joining());
        String imports = REMOTE_IMPORT
                .matcher(whole)
                .results()
                .map(match -> match.group() + "\n")
                .distinct()
                .collect(Collectors.joining());
        files.put(WHOLE, imports + REMOTE_IMPORT.matcher(whole).replaceAll(""));
        for (ComponentSource component : library.components()) {
            List<String> specifiers = plan.of(component).stream()
                    .map(id -> Json.text("../../" + paths.get(id)))
                    .toList();
            for (ModuleFormat format : ModuleFormat.values()) {
                files.put(
                        format.path(component.folder() + "/style"),
                        specifiers.stream().map(format::bareImport).collect(Collectors.joining()));
            }
        }
        return files;
    }
}
