package dev.nuthatch.bundle.pack;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Ships Sass and Less sheets as written, so that an app can compile them with variables of its own. */
final class SheetSources {
    private static final String FOLDER = "dist/source/";
    private static final Pattern QUOTED = Pattern.compile("(?<=['\"(])~?([^'\"()\\s]+)(?=['\")])");

    private final Compilation built;
    private final PackageFiles files;
    private final Map<String, Protocol.Sheet> sheets = new HashMap<>();
    private final Set<String> shipped = new HashSet<>();

    SheetSources(Compilation built, PackageFiles files) {
        this.built = built;
        this.files = files;
        built.code().compiled().sheets().forEach(sheet -> sheets.put(sheet.id(), sheet));
    }

    /** The blocks of a single-file component and CSS modules are tied to a script, and come only compiled. So do sheets that need options which an app's compiler lacks. */
    boolean canShip(String id) {
        return id.matches(".*(?<!\\.module)\\.(scss|sass|less)")
                && built.source().has(id)
                && built.library().rules().bundling().additionalData().isEmpty()
                && built.library().rules().bundling().loadPaths().isEmpty();
    }

    /** Adds the sheet and all that it loads, and returns the file to import. */
    String ship(String id) {
        requireNonNull(sheets.get(id)).sources().stream()
                .filter(built.source()::has)
                .filter(shipped::add)
                .forEach(path -> {
                    if (PackageFiles.isSheet(path)) {
                        files.put(FOLDER + path, withRelativePaths(path));
                    } else {
                        files.put(FOLDER + path, built.source().bytes(path));
                    }
                });
        List<String> prelude = built.library().rules().sassPrelude();
        if (prelude.isEmpty() || id.endsWith(".less")) {
            return FOLDER + id;
        }
        // Variables that the app puts before this win, where the prelude gives its own with !default.
        String entry = FOLDER + TreePaths.withoutExtension(id) + ".entry.scss";
        files.put(
                entry,
                Stream.concat(prelude.stream(), Stream.of(id))
                        .map(path -> "@import " + Json.text(TreePaths.specifier(id, path)) + ";\n")
                        .collect(Collectors.joining()));
        return entry;
    }

    /** An app's compiler does not know the library's aliases. */
    private String withRelativePaths(String path) {
        return QUOTED.matcher(built.source().text(path))
                .replaceAll(quoted -> Matcher.quoteReplacement(built.library().rules().aliases().entrySet().stream()
                        .filter(alias -> alias.getKey().endsWith("/*")
                                && quoted.group(1).startsWith(alias.getKey().replace("*", "")))
                        .max(Comparator.comparingInt(alias -> alias.getKey().length()))
                        .map(alias -> TreePaths.specifier(
                                path,
                                alias.getValue()
                                        .get(0)
                                        .replace(
                                                "*",
                                                quoted.group(1)
                                                        .substring(
                                                                alias.getKey().length() - 1))))
                        .orElse(quoted.group())));
    }
}
