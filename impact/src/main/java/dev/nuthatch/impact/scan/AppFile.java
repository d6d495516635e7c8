package dev.nuthatch.impact.scan;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.inventory.Place;
import dev.nuthatch.impact.inventory.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What was read from one file of an app, apart from all others. */
final class AppFile {
    /** BEM's modifiers, as in {@code card--flat} and {@code &--flat}, are no variables. */
    private static final Pattern CSS_VARIABLE = Pattern.compile("(?<![\\w&}-])--[A-Za-z_][\\w-]*+(?![#@$]\\{)");

    /** A module or a stylesheet that it loads. */
    record Loaded(String specifier, int line, boolean required, boolean typeOnly) {}

    /** An import or a re-export of one name. */
    record Imported(
            String specifier,
            String name,
            int line,
            @Nullable Span span) {}

    /** A variable, with any members after it. */
    record Read(Expr value, boolean called, int line, Span last) {}

    record Assignment(Expr.Name variable, Expr value) {}

    final String path;
    final Scope scope = Scope.root();
    final Map<String, Expr> exports = new HashMap<>();
    /** The specifiers after {@code export * from}. */
    final List<String> exportsAllOf = new ArrayList<>();

    final List<Imported> imports = new ArrayList<>();
    final List<Loaded> modules = new ArrayList<>();
    final List<Read> reads = new ArrayList<>();
    final List<Assignment> assignments = new ArrayList<>();
    final List<Site> sites = new ArrayList<>();
    /** The components that it registers or declares for the whole app, by tag in PascalCase. */
    final Map<String, Expr> globalTags = new HashMap<>();
    /** The variables that it declares for the whole app. */
    final Map<String, Expr> globalNames = new HashMap<>();

    final Set<Inventory.CssVariable> cssVariables = new LinkedHashSet<>();
    final List<Diagnostic> warnings = new ArrayList<>();
    private final int[] lineStarts;

    AppFile(String path, String text) {
        this.path = path;
        this.lineStarts = IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, text.length())
                                .filter(i -> text.charAt(i) == '\n')
                                .map(i -> i + 1))
                .toArray();
    }

    int lineAt(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** {@code text} is free of comments, and starts at {@code offset} in the file. */
    void findCssVariables(String text, int offset) {
        if (text.contains("--")) {
            CSS_VARIABLE
                    .matcher(text)
                    .results()
                    .forEach(found -> cssVariables.add(
                            new Inventory.CssVariable(new Place(path, lineAt(offset + found.start())), found.group())));
        }
    }

    /** Only the first is told, since the others often follow from it. */
    void syntaxError(int offset) {
        if (warnings.stream().noneMatch(warning -> warning.code().equals("not-parsed"))) {
            warnings.add(Diagnostic.warning(
                            "not-parsed", "The file cannot be parsed here, so some of its uses may be missed")
                    .at(path, lineAt(offset))
                    .withHint("If the syntax is valid, check this part by hand."));
        }
    }

    void notRead(int offset, String what) {
        warnings.add(Diagnostic.warning("not-read", what + " is not read")
                .at(path, lineAt(offset))
                .withHint("Check it by hand."));
    }
}
