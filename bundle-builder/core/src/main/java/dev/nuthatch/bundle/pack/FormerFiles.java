package dev.nuthatch.bundle.pack;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.plan.BuildPlan;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps the paths of a library's former build working. Sheets become files, which Sass and a CDN need; scripts become exports. */
record FormerFiles(Compilation built) {
    private static final Pattern NOT_FOR_STYLES = Pattern.compile("vue|[cm]?[jt]sx?|md|snap");

    /** Returns the exports to add, each to a module named without its extension. */
    Map<String, String> addTo(PackageFiles files) {
        Map<String, String> exports = new LinkedHashMap<>();
        for (FormerPath former : built.library().packaging().formerPaths()) {
            String subject = former.subject();
            switch (former.kind()) {
                case ENTRY -> exports.put(former.path(), moduleOfEntry(subject));
                case MODULE -> exports.put(former.path(), subject);
                case OWN_CSS ->
                    files.put(
                            former.path(),
                            built.code()
                                    .joined(component(subject)
                                            .map(one ->
                                                    built.code().graph().of(one).sheets())
                                            .orElseGet(built.code().styles()::base)));
                case ALL_CSS ->
                    files.put(
                            former.path(),
                            built.code()
                                    .joined(component(subject)
                                            .map(built.code().styles()::of)
                                            .orElseGet(built.code().styles()::all)));
                case UMD ->
                    files.put(
                            former.path(),
                            BuildPlan.versioned(
                                            requireNonNull(built.code()
                                                    .compiled()
                                                    .files()
                                                    .get(built.library()
                                                                    .packaging()
                                                                    .umdFile() + subject + ".js")),
                                            built.version())
                                    .replaceFirst("\\n//# sourceMappingURL=.*\\s*$", "\n"));
                case SOURCE -> copy(subject, former.path(), files);
                case FILES -> copyAll(subject, former.path(), files);
                case SHEET ->
                    Optional.ofNullable(built.code().compiled().standaloneCss().get(subject))
                            .ifPresent(css -> files.put(former.path(), css + "\n"));
                case TYPES ->
                    files.put(
                            former.path(),
                            ("export * from %1$s;\n"
                                            + (built.hasDefaultExport() ? "export { default } from %1$s;\n" : ""))
                                    .formatted(Json.text(
                                            TreePaths.specifier(former.path(), ModuleFormat.COMMON_JS.path("index")))));
                case ALIAS -> {}
                case TEXT -> files.put(former.path(), subject);
            }
        }
        exports.values().removeIf(module -> !files.hasModule(module));
        return exports;
    }

    private static String moduleOfEntry(String entry) {
        return switch (entry) {
            case "" -> "index";
            case "resolver" -> ResolverFiles.MODULE;
            default -> entry.contains("/") ? entry : entry + "/index";
        };
    }

    private Optional<ComponentSource> component(String folder) {
        return built.library().components().stream()
                .filter(component -> component.slug().equals(folder))
                .findFirst();
    }

    private void copyAll(String subject, String target, PackageFiles files) {
        if (built.source().has(subject)) {
            files.copy(target, built.source(), subject);
        }
        built.source().tree().under(subject).keySet().stream()
                .filter(path -> !SourceTree.isTestOrDemo(path.substring(subject.length())))
                .forEach(path -> files.copy(target + path.substring(subject.length()), built.source(), path));
    }

    private void copy(String folder, String target, PackageFiles files) {
        for (String path : built.source().tree().under(folder).keySet()) {
            String below = path.substring(folder.length());
            if (!NOT_FOR_STYLES.matcher(TreePaths.extension(path)).matches() && !SourceTree.isTestOrDemo(below)) {
                files.copy(target + below, built.source(), path);
            }
        }
    }
}
