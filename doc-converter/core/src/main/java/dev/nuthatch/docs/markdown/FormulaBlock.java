package dev.nuthatch.docs.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** TeX from a line that starts with {@code $$} to one that ends with it. A blank line ends it too, as in TeX. */
public final class FormulaBlock extends CustomBlock {
    private static final String FENCE = "$$";
    private static final Pattern OPENING = Pattern.compile("\\$\\$\\s*+(?:\\\\[^$]*+)?");

    static final BlockParserFactory FACTORY =
            (state, matched) -> OPENING.matcher(BlockLine.of(state)).matches()
                    ? BlockStart.of(new Lines()).atIndex(state.getNextNonSpaceIndex() + FENCE.length())
                    : BlockStart.none();

    private final StringBuilder tex = new StringBuilder();
    private boolean closed;

    private FormulaBlock() {}

    public boolean isClosed() {
        return closed;
    }

    String tex() {
        return CjkEmphasis.unmark(tex.toString().strip());
    }

    private static final class Lines extends AbstractBlockParser {
        private final FormulaBlock block = new FormulaBlock();

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return block.closed || state.isBlank() ? BlockContinue.none() : BlockContinue.atIndex(state.getIndex());
        }

        @Override
        public void addLine(SourceLine line) {
            String text = line.getContent().toString().strip();
            block.closed = text.endsWith(FENCE);
            block.tex
                    .append(text, 0, text.length() - (block.closed ? FENCE.length() : 0))
                    .append('\n');
        }
    }
}
