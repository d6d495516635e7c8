package dev.nuthatch.layout;

import dev.nuthatch.common.library.FormerPath;
import dev.nuthatch.common.library.FormerPath.Kind;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what supplies the CSS files that a manifest promises. */
final class PromisedSheets {
    private static final Pattern SHEET = Pattern.compile(".*\\.(css|s[ac]ss|less)");

    /** The main sheet's source, if it has one besides what the scripts import. */
    final List<String> base = new ArrayList<>();

    private final SourceTree source;
    private final Manifest manifest;
    private final List<FormerPath> paths;

    PromisedSheets(SourceTree source, Manifest manifest, List<FormerPath> paths) {
        this.source = source;
        this.manifest = manifest;
        this.paths = paths;
    }

    /** Adds the path, and returns whether it could. The main sheet has all of the library's styles. */
    boolean supply(String target, boolean isMain) {
        if (paths.stream().anyMatch(known -> known.path().equals(target))) {
            return true;
        }
        Optional<String> own = namedInScript(target).or(() -> namedAlike(target));
        String stem = stemOf(target);
        if (!isMain && !(stem.matches("styles?|index|main") || stem.equals(manifest.shortName()))) {
            return own.filter(sheet -> paths.add(new FormerPath(target, Kind.SHEET, sheet)))
                    .isPresent();
        }
        own.ifPresent(sheet -> {
            base.add(sheet);
            // A theme's folder is built sheet by sheet.
            if (isThemeFolder(target)) {
                source.filesIn(TreePaths.parent(sheet)).stream()
                        .filter(other -> SHEET.matcher(other).matches()
                                && !other.equals(sheet)
                                && !stemOf(other).startsWith("_"))
                        .forEach(other -> paths.add(new FormerPath(
                                TreePaths.join(TreePaths.parent(target), stemOf(other) + ".css"), Kind.SHEET, other)));
            }
        });
        return paths.add(new FormerPath(target, Kind.ALL_CSS, ""));
    }

    /** As in {@code sass src/main.scss dist/main.css}, or with a colon between the two. */
    private Optional<String> namedInScript(String target) {
        return manifest.file().textFields("/scripts").values().stream()
                .flatMap(script -> Stream.of(script.split("&&?|;|\\|\\|", -1)))
                .map(command -> Stream.of(command.split("[\\s:=>\"']+", -1))
                        .map(word -> word.replaceFirst("^\\./", ""))
                        .toList())
                .filter(words -> words.contains(target))
                .flatMap(List::stream)
                .filter(word -> SHEET.matcher(word).matches() && !word.equals(target))
                .flatMap(word -> TreePaths.resolve(manifest.folder(), word).stream())
                .filter(source::has)
                .findFirst();
    }

    /** The file itself if it is committed; or for {@code lib/theme/a.css}, an {@code a.scss} in or below a folder called {@code theme}. */
    private Optional<String> namedAlike(String target) {
        String committed = TreePaths.join(manifest.folder(), target);
        if (source.has(committed) && !target.matches("(dist|lib|es)/.*")) {
            return Optional.of(committed);
        }
        Pattern alike = Pattern.compile("(.*/)?" + Pattern.quote(TreePaths.fileName(TreePaths.parent(target)))
                + "/(src/)?" + Pattern.quote(stemOf(target)) + "\\.(css|s[ac]ss|less)");
        return !isThemeFolder(target)
                ? Optional.empty()
                : source.tree().files().keySet().stream()
                        .filter(path -> path.startsWith(manifest.folder())
                                && !path.equals(committed)
                                && alike.matcher(path).matches())
                        .findFirst();
    }

    private static boolean isThemeFolder(String target) {
        return !TreePaths.fileName(TreePaths.parent(target)).matches("|dist|lib|es|esm|umd|build");
    }

    private static String stemOf(String path) {
        return TreePaths.fileName(path).replaceFirst("(\\.min)?\\.\\w+$", "");
    }
}
