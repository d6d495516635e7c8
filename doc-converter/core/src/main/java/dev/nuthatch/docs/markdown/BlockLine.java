package dev.nuthatch.docs.markdown;

import java.nio.CharBuffer;
import org.commonmark.parser.block.ParserState;

/** The part of a line that can start a block. */
final class BlockLine {
    private static final int CODE_INDENT = 4;

    private BlockLine() {}

    /** Empty if the line is indented as code. */
    static CharSequence of(ParserState state) {
        CharSequence line = state.getLine().getContent();
        return state.getIndent() >= CODE_INDENT
                ? ""
                : CharBuffer.wrap(line, state.getNextNonSpaceIndex(), line.length());
    }
}
