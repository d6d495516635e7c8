package dev.nuthatch.common.script;

import java.util.ArrayList;
import java.util.List;

/**
 * A statement at the top of a module.
 *
 * @param start its index in the text
 * @param before the comments and spaces between it and the statement before
 */
public record Statement(int start, int line, String text, String before) {
    /** As {@link ScriptModule#parse}. */
    public static List<Statement> allIn(String path, String source) {
        return TreeSitter.read(path, source, program -> {
            List<Statement> statements = new ArrayList<>();
            int end = 0;
            for (Syntax one : program.children()) {
                statements.add(new Statement(one.start(), one.line(), one.text(), source.substring(end, one.start())));
                end = one.end();
            }
            return statements;
        });
    }
}
