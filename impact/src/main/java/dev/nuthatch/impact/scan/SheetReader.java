package dev.nuthatch.impact.scan;

import dev.nuthatch.common.script.Syntax;
import java.util.regex.Pattern;

/**
 * Finds a stylesheet's CSS variables and imports. SCSS's grammar serves for CSS, Less, Sass and Stylus too: only comments
 * and strings are taken from the tree, and the parser finds those among rules that it does not know.
 */
final class SheetReader {
    private static final Pattern BEFORE_IMPORT =
            Pattern.compile("@(?:import|use|forward|require)\\s*(?:\\([\\w, ]*\\)\\s*)?(?:url\\(\\s*)?$");
    private static final int LONGEST_BEFORE_IMPORT = 60;

    private SheetReader() {}

    static void read(Code code, String text) {
        if (!text.contains("--") && !text.contains("@")) {
            return;
        }
        StringBuilder bare = new StringBuilder(text);
        for (Syntax found : code.parser()
                .apply("code.scss", text)
                .find("comment", "js_comment", "single_line_comment", "string_value")) {
            if (!found.is("string_value")) {
                bare.replace(found.start(), found.end(), " ".repeat(found.end() - found.start()));
            } else if (found.end() - found.start() > 2
                    && BEFORE_IMPORT
                            .matcher(bare)
                            .region(Math.max(0, found.start() - LONGEST_BEFORE_IMPORT), found.start())
                            .find()) {
                String specifier =
                        text.substring(found.start() + 1, found.end() - 1).replaceFirst("^(~|pkg:)", "");
                code.file().modules.add(new AppFile.Loaded(specifier, code.line(found), false, false));
            }
        }
        code.file().findCssVariables(bare.toString(), code.offset());
    }
}
