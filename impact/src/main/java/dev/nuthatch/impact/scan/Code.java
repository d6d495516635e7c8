package dev.nuthatch.impact.scan;

import dev.nuthatch.common.script.Syntax;
import dev.nuthatch.impact.inventory.Span;
import java.util.function.BiFunction;

/**
 * A piece of a file that is parsed by itself: a script, a block of a Vue file, or an expression in a template.
 *
 * @param offset where the piece starts in the file's text
 */
record Code(AppFile file, BiFunction<String, String, Syntax> parser, boolean vue2, int offset) {
    Code at(int start) {
        return new Code(file, parser, vue2, start);
    }

    /** {@code language} is a file's extension. The parser recovers from a syntax error, of which the file gets a warning. */
    Syntax parse(String language, String text) {
        Syntax tree = GrammarGaps.parse(text, mended -> parser.apply("code." + language, mended));
        if (tree.hasError()) {
            file.syntaxError(Math.max(0, offset + tree.firstError().start()));
        }
        return tree;
    }

    int line(Syntax node) {
        return file.lineAt(offset + node.start());
    }

    /** Of a string, the text between its quotes. */
    Span span(Syntax node, Span.Form form) {
        int quote = node.is("string") ? 1 : 0;
        return new Span(offset + node.start() + quote, offset + node.end() - quote, form);
    }
}
