package dev.nuthatch.layout;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Which files of a VitePress site are pages, by {@code srcExclude}, and where they appear, by {@code rewrites}. */
final class VitePressPaths {
    /** Matching takes a power of a path's length for each. */
    private static final int MOST_WILDCARDS = 4;

    private static final Pattern PARAMETER = Pattern.compile("(?::(\\w+))?\\(\\.[*+]\\)|:(\\w+)([*+])?");
    private static final Pattern GLOB_PART = Pattern.compile("\\*\\*/|\\*\\*|[*?]|\\{[^{}*]*}|[^*?{]+|\\{");
    private static final Pattern DYNAMIC_ROUTE = Pattern.compile("\\[\\w+]");

    /** @param names those of the pattern's groups, in order */
    private record Rewrite(Pattern from, List<String> names, String to) {}

    private final String start;
    private final KnownValues values;
    private final List<Diagnostic> warnings;
    private final List<Rewrite> rewrites = new ArrayList<>();
    private final List<Pattern> excluded = new ArrayList<>();

    VitePressPaths(VitePressConfig config, String folder, List<Diagnostic> warnings) {
        this.start = TreePaths.join(folder, "");
        this.values = config.values();
        this.warnings = warnings;
        values.fields(config.option("rewrites")).forEach((from, to) -> {
            if (values.known(to, "A rewrite") instanceof Value.Text target) {
                addRewrite(from, target);
            }
        });
        for (Value item : config.option("srcExclude").items()) {
            if (values.known(item, "A pattern of srcExclude") instanceof Value.Text glob) {
                addExcluded(glob);
            }
        }
    }

    /** Takes a whole path. A dynamic route is reported, since only running its loader would tell its pages. */
    boolean isExcluded(String path) {
        String inside = path.substring(start.length());
        if (inside.startsWith("public/")
                || excluded.stream().anyMatch(glob -> glob.matcher(inside).matches())) {
            return true;
        }
        boolean dynamic =
                PageName.isMarkdown(path) && DYNAMIC_ROUTE.matcher(inside).find();
        if (dynamic) {
            warnings.add(
                    Translations.unused(path, "The pages of a dynamic route are made by code. Commit them as files."));
        }
        return dynamic;
    }

    /** Takes a path in the source folder. The first rule that fits applies. */
    String rewritten(String path) {
        for (Rewrite rewrite : rewrites) {
            Matcher from = rewrite.from().matcher(path);
            if (from.matches()) {
                Deque<Integer> unnamed = IntStream.range(0, rewrite.names().size())
                        .filter(i -> rewrite.names().get(i).isEmpty())
                        .boxed()
                        .collect(Collectors.toCollection(ArrayDeque::new));
                String to = PARAMETER.matcher(rewrite.to()).replaceAll(parameter -> {
                    int group = nameOf(parameter).isEmpty()
                            ? requireNonNullElse(unnamed.poll(), -1)
                            : rewrite.names().indexOf(nameOf(parameter));
                    return group < 0 ? "" : Matcher.quoteReplacement(from.group(group + 1));
                });
                return TreePaths.resolve("", "./" + to)
                        .filter(plain -> TreePaths.isPlain(plain) && PageName.isMarkdown(plain))
                        .orElse(path);
            }
        }
        return path;
    }

    private void addRewrite(String from, Value.Text to) {
        StringBuilder pattern = new StringBuilder();
        List<String> names = new ArrayList<>();
        int copied = 0;
        for (Matcher parameter = PARAMETER.matcher(from); parameter.find(); copied = parameter.end()) {
            pattern.append(Pattern.quote(from.substring(copied, parameter.start())))
                    .append(parameter.group(2) != null && parameter.group(3) == null ? "([^/]+?)" : "(.*)");
            names.add(nameOf(parameter));
        }
        String rest = PARAMETER.matcher(from).replaceAll("");
        if (names.size() > MOST_WILDCARDS || rest.matches(".*[(){}*?^].*")) {
            values.warn(
                    to,
                    "unreadable-config",
                    "The rewrite of " + from + " is not applied",
                    "A rewrite may have :name, :name* and (.*), up to " + MOST_WILDCARDS + " of them.");
            return;
        }
        rewrites.add(new Rewrite(Pattern.compile(pattern + Pattern.quote(from.substring(copied))), names, to.value()));
    }

    private static String nameOf(MatchResult parameter) {
        return requireNonNullElse(parameter.group(1), requireNonNullElse(parameter.group(2), ""));
    }

    private void addExcluded(Value.Text glob) {
        List<String> parts = GLOB_PART
                .matcher(glob.value().replaceFirst("^\\.?/", "").replaceFirst("/$", ""))
                .results()
                .map(part -> part.group())
                .toList();
        if (parts.stream().filter(part -> part.matches("[*{].*")).count() > MOST_WILDCARDS
                || glob.value().matches(".*[!(\\[].*")) {
            values.warn(
                    glob,
                    "unreadable-config",
                    "The pattern " + KnownValues.shown(glob) + " of srcExclude is not applied",
                    "A pattern may have *, **, ? and {a,b}, up to " + MOST_WILDCARDS + " of them.");
            return;
        }
        excluded.add(
                Pattern.compile(parts.stream().map(VitePressPaths::regex).collect(Collectors.joining()) + "(/.*)?"));
    }

    private static String regex(String globPart) {
        return switch (globPart) {
            case "**/" -> "(.*/)?";
            case "**" -> ".*";
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            default ->
                globPart.matches("\\{.*}")
                        ? Arrays.stream(globPart.substring(1, globPart.length() - 1)
                                        .split(",", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining("|", "(", ")"))
                        : Pattern.quote(globPart);
        };
    }
}
