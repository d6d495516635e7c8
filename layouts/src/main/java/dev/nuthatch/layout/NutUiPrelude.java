package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Sass files that a NutUI library's own build loads before each sheet: the imports of its {@code additionalData}. */
final class NutUiPrelude {
    private static final String REMEDY = "List the files as \"sassPrelude\" in nuthatch.json.";
    /** One piece of the Sass in that text: a load of a file, or what may stand between loads. */
    private static final Pattern PIECE = Pattern.compile(
            "(?:@import|@use|,)\\s*+['\"]([^'\"\\n]++)['\"](?:\\s++as\\s++\\*)?|[\\s;]++|//.*+|/\\*(?s:.*?)\\*/");

    private NutUiPrelude() {}

    static List<String> of(SourceTree source, List<Diagnostic> warnings) {
        List<String> configured = source.find("vite.config.build", "ts", "js", "mts", "mjs")
                .map(path -> read(source, path, warnings))
                .orElse(List.of());
        return configured.isEmpty()
                ? source.find(NutUiPackage.STYLES + "/variables", "scss").stream()
                        .toList()
                : configured;
    }

    private static List<String> read(SourceTree source, String path, List<Diagnostic> warnings) {
        Value data = ScriptValues.defaultExport(path, Layouts.configText(source, path, warnings))
                .get("css", "preprocessorOptions", "scss", "additionalData");
        if (data instanceof Value.Unknown unknown) {
            throw new LibraryException(
                    unknown.warning("additionalData").asError().withHint(REMEDY));
        }
        if (!(data instanceof Value.Text sass)) {
            return List.of();
        }
        List<String> files = new ArrayList<>();
        Matcher piece = PIECE.matcher(sass.value());
        for (int at = 0; at < sass.value().length(); at = piece.end()) {
            if (!piece.region(at, sass.value().length()).lookingAt()) {
                throw new LibraryException(
                        Diagnostic.error("unreadable-config", "additionalData holds Sass other than imports of files")
                                .at(path, sass.line())
                                .withHint("Move that Sass to a file. " + REMEDY));
            }
            String load = piece.group(1);
            if (load != null) {
                fileOf(source, load)
                        .ifPresentOrElse(
                                files::add,
                                () -> warnings.add(Diagnostic.warning(
                                                "unreadable-config",
                                                "additionalData loads " + load
                                                        + ", which is not a file of the library, so it is left out")
                                        .at(path, sass.line())
                                        .withHint(REMEDY)));
            }
        }
        return files;
    }

    private static Optional<String> fileOf(SourceTree source, String load) {
        return TreePaths.resolve("", load.replaceFirst("^@/", "src/").replaceFirst("^/", "")).stream()
                .flatMap(
                        path -> Stream.of(path, TreePaths.join(TreePaths.parent(path), "_" + TreePaths.fileName(path))))
                .flatMap(path -> Stream.of(path, path + ".scss", path + "/index.scss", path + "/_index.scss"))
                .filter(source::has)
                .findFirst();
    }
}
