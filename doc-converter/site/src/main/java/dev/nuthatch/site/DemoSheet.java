package dev.nuthatch.site;

import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the stylesheet of a library's demos expects of the document around them. A sandboxed frame may not read the
 * rules of a sheet that it links, so they are read for it here.
 *
 * @param demoBlocks whether it styles demos through {@code .demo-block}, as Element's site does
 */
record DemoSheet(DarkTheme darkTheme, boolean demoBlocks) {
    /** @param media whether there are rules for {@code prefers-color-scheme: dark} */
    record DarkTheme(boolean media, List<Switch> switches) {}

    /** A class, or the value of another attribute, that makes the whole document dark. */
    record Switch(String element, String attribute, String value) {}

    /** The text before a block, and whether the block starts with a custom property or a colour scheme. */
    private record Rule(String prelude, boolean setsVariables) {}

    /** A compound selector that is one class or attribute, perhaps on the root or the body, and what follows it. */
    private static final Pattern LONE_SELECTOR = Pattern.compile("(?:^|(?<=[\\s,(>]))(?<root>html|body|:root)?"
            + "(?:\\.(?<class>[\\w-]++)|\\[(?<attribute>[a-zA-Z][\\w-]*+)(?:[~*]?=[\"']?(?<value>[\\w-]++)[\"']?)?])"
            + "(?::root)?(?=\\s*+(?<next>[,)]|$)|[\\s>])");

    private static final Pattern DARK_MEDIA = Pattern.compile("^@media.*prefers-color-scheme\\s*:\\s*dark");
    private static final Pattern DEMO_BLOCK = Pattern.compile("\\.demo-block(?![\\w-])");
    private static final Pattern VARIABLE = Pattern.compile("\\s*+(--|color-scheme)");
    private static final Pattern NAME_OF_THEME = Pattern.compile("(^|-)(theme|mode|scheme|palette)(-|$)");

    static DemoSheet of(String css) {
        Set<Switch> switches = new LinkedHashSet<>();
        boolean media = false;
        boolean demoBlocks = false;
        for (Rule rule : rules(css)) {
            media |= DARK_MEDIA.matcher(rule.prelude()).find();
            demoBlocks |= DEMO_BLOCK.matcher(rule.prelude()).find();
            if (rule.prelude().contains("dark") && !rule.prelude().startsWith("@")) {
                Matcher selector = LONE_SELECTOR.matcher(rule.prelude());
                while (selector.find()) {
                    asSwitch(selector, rule).ifPresent(switches::add);
                }
            }
        }
        return new DemoSheet(new DarkTheme(media, List.copyOf(switches)), demoBlocks);
    }

    /** Tells a theme from the dark variant of one component, such as {@code .tag--dark} or {@code .menu .dark}. */
    private static Optional<Switch> asSwitch(Matcher selector, Rule rule) {
        String root = selector.group("root");
        String element = "body".equals(root) ? "body" : "html";
        Switch found = selector.group("class") != null
                ? new Switch(element, "class", selector.group("class"))
                : new Switch(
                        element,
                        selector.group("attribute"),
                        Optional.ofNullable(selector.group("value")).orElse(""));
        String name = found.attribute().equals("class") ? found.value() : found.attribute() + "-" + found.value();
        if (!List.of(Names.kebab(name).split("[-_]", -1)).contains("dark")) {
            return Optional.empty();
        }
        if (root != null) {
            return Optional.of(found);
        }
        String before = rule.prelude().substring(0, selector.start()).stripTrailing();
        boolean isAncestor = selector.group("next") == null;
        boolean comesFirst = before.isEmpty() || before.endsWith(",") || (before.endsWith("(") && isAncestor);
        boolean namesTheme =
                name.equals("dark") || (NAME_OF_THEME.matcher(name).find() && !name.matches(".*(--|__).*"));
        return Optional.of(found).filter(any -> comesFirst && namesTheme && (isAncestor || rule.setsVariables()));
    }

    private static List<Rule> rules(String css) {
        List<Rule> rules = new ArrayList<>();
        Matcher variable = VARIABLE.matcher(css);
        int start = 0;
        for (int at = 0; at < css.length(); at++) {
            char c = css.charAt(at);
            if (c == '\\') {
                at++;
            } else if (c == '"' || c == '\'') {
                at = endOfString(css, at);
            } else if (css.startsWith("/*", at)) {
                int end = css.indexOf("*/", at + 2);
                at = end < 0 ? css.length() : end + 1;
                start = at + 1;
            } else if (c == '{' || c == '}' || c == ';') {
                if (c == '{') {
                    rules.add(new Rule(
                            css.substring(start, at).strip(),
                            variable.region(at + 1, css.length()).lookingAt()));
                }
                start = at + 1;
            }
        }
        return rules;
    }

    private static int endOfString(String css, int open) {
        int at = open + 1;
        while (at < css.length() && css.charAt(at) != css.charAt(open) && css.charAt(at) != '\n') {
            at += css.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }
}
