package dev.nuthatch.bundle.check;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.PackageFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the component files, sheets and PostCSS settings that went into none of a library's packages. Thread-safe. */
public final class UnusedFiles {
    private static final Pattern COMPONENT = Pattern.compile("(?i).*\\.(vue|[jt]sx)");
    private static final Pattern SHEET = Pattern.compile("(?i).*\\.(p?css|s[ac]ss|less|styl)");
    private static final Pattern SHOWS_OR_TESTS =
            Pattern.compile("(?i)/(__\\w+__|examples?|docs?|stories|story|fixtures)/|\\.(demo|story|cy)\\.");
    private static final Pattern POSTCSS = Pattern.compile("(\\.postcssrc|postcss\\.config)(\\.\\w+)?");

    private final SourceTree source;
    private final Library library;
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    public UnusedFiles(SourceTree source, Library library) {
        this.source = source;
        this.library = library;
    }

    /** Notes what went into one package. */
    public void add(Compilation built) {
        used.addAll(built.code().compiled().read());
        candidates()
                .filter(path -> built.declarations().files().containsKey(PackageFiles.moduleOf(path))
                        && !SHEET.matcher(path).matches())
                .forEach(used::add);
        for (FormerPath former : built.library().packaging().formerPaths()) {
            if (former.kind() == FormerPath.Kind.SOURCE || former.kind() == FormerPath.Kind.FILES) {
                used.add(former.subject());
                source.tree().under(former.subject()).keySet().stream()
                        .filter(SHEET.asMatchPredicate())
                        .forEach(used::add);
            }
        }
    }

    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(postCss());
        candidates()
                .filter(path -> !used.contains(path))
                .map(path -> (SHEET.matcher(path).matches()
                                ? Diagnostic.warning("unused-file", "This stylesheet is not in the package")
                                        .withHint("Import it, list it under \"styles\" in nuthatch.json, or delete it.")
                                : Diagnostic.warning("unused-file", "This component file is not in the package")
                                        .withHint("Import or export it, or delete it."))
                        .at(path, 1))
                .forEach(warnings::add);
        return warnings;
    }

    /** All that is in the components' folder, and the sheets that stand beside it or in a folder named for styles. */
    private Stream<String> candidates() {
        String folder = library.sourceFolder();
        String above = TreePaths.parent(folder);
        Stream<String> beside = above.equals(library.manifest().folder()) || above.isEmpty()
                ? Stream.of()
                : Stream.concat(
                        source.filesIn(above).stream(),
                        Stream.of("style", "styles", "css", "scss", "theme", "assets")
                                .flatMap(name -> source.tree().under(above + "/" + name).keySet().stream()));
        return Stream.concat(
                        source.tree().under(folder).keySet().stream()
                                .filter(COMPONENT.asMatchPredicate().or(SHEET.asMatchPredicate())),
                        beside.filter(SHEET.asMatchPredicate()))
                .filter(path -> {
                    String below = path.substring(above.length());
                    return !SourceTree.isTestOrDemo(below)
                            && !SHOWS_OR_TESTS.matcher(below).find();
                });
    }

    private List<Diagnostic> postCss() {
        Diagnostic notRun = Diagnostic.warning("unused-config", "PostCSS configuration is not run")
                .withHint("Sheets get imports, nesting and vendor prefixes without it. What other plugins do, such as"
                        + " turning px into rem, is not done.");
        Stream<Diagnostic> files = Stream.of(library.manifest().folder(), "")
                .distinct()
                .flatMap(folder -> source.filesIn(folder).stream())
                .filter(path -> POSTCSS.matcher(TreePaths.fileName(path)).matches())
                .map(path -> notRun.at(path, 1));
        return Stream.concat(
                        files,
                        library.manifest().file().root().has("postcss")
                                ? Stream.of(library.manifest().file().locate("/postcss", notRun))
                                : Stream.of())
                .toList();
    }
}
