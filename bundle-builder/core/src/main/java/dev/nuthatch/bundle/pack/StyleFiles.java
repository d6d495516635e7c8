package dev.nuthatch.bundle.pack;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.plan.StylePlan;
import dev.nuthatch.common.library.ComponentSource;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The published sheets, compiled and as sources, and the entries that import them. */
final class StyleFiles {
    static final String WHOLE = "dist/style.css";

    private final Compilation built;
    private final StylePlan plan;
    private final Map<String, String> paths = new HashMap<>();

    StyleFiles(Compilation built) {
        this.built = built;
        this.plan = built.code().styles();
        Set<String> taken = new HashSet<>();
        for (String id : plan.all()) {
            String path = PackageFiles.sheetOf(id);
            while (!taken.add(path)) {
                path = path.replaceFirst("\\.css$", "_.css");
            }
            paths.put(id, path);
        }
    }

    void addTo(PackageFiles files) {
        plan.all().forEach(id -> files.put(pathOf(id), built.code().joined(List.of(id))));
        files.put(WHOLE, built.code().joined(plan.all()));
        SheetSources sources = new SheetSources(built, files);
        for (ComponentSource component : built.library().components()) {
            List<String> sheets = plan.of(component);
            // A Sass or Less source brings the sheets that it imports along by itself.
            Set<String> brought = sheets.stream()
                    .filter(sources::canShip)
                    .flatMap(id -> plan.copiedInto(id).stream())
                    .collect(Collectors.toSet());
            addEntry(
                    files,
                    component.slug() + "/style",
                    sheets.stream().map(this::pathOf).toList());
            addEntry(
                    files,
                    component.slug() + "/style/source",
                    sheets.stream()
                            .filter(id -> !brought.contains(id))
                            .map(id -> sources.canShip(id) ? sources.ship(id) : pathOf(id))
                            .toList());
        }
    }

    String pathOf(String id) {
        return requireNonNull(paths.get(id));
    }

    private static void addEntry(PackageFiles files, String module, List<String> sheets) {
        for (ModuleFormat format : ModuleFormat.values()) {
            files.put(format.path(module), format.importing(module, sheets));
            files.put(format.typesPath(module), "export {};\n");
        }
    }
}
