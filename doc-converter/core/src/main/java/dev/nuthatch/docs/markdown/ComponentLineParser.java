package dev.nuthatch.docs.markdown;

import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/**
 * A block of HTML that starts with a line such as {@code <BasicDemo />}. CommonMark ends it only at an empty line, but
 * VitePress pages put a code block, a container or a heading directly below, so those end it too.
 */
final class ComponentLineParser extends AbstractBlockParser {
    private static final Pattern TAG =
            Pattern.compile("<(?:[A-Z]|[a-z][a-z\\d]*+-)[\\w-]*+(?:\\s(?:[^<>\"'/]|\"[^\"]*+\"|'[^']*+')*+)?/>\\s*+");
    private static final Pattern MARKDOWN = Pattern.compile("```|~~~|:::|#{1,6} ");

    static final BlockParserFactory FACTORY =
            (state, matched) -> !(state.getActiveBlockParser().getBlock() instanceof Paragraph)
                            && TAG.matcher(BlockLine.of(state)).matches()
                    ? BlockStart.of(new ComponentLineParser()).atIndex(state.getIndex())
                    : BlockStart.none();

    private final HtmlBlock block = new HtmlBlock();
    private final StringJoiner lines = new StringJoiner("\n");

    private ComponentLineParser() {}

    @Override
    public Block getBlock() {
        return block;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        return state.isBlank() || MARKDOWN.matcher(BlockLine.of(state)).lookingAt()
                ? BlockContinue.none()
                : BlockContinue.atIndex(state.getIndex());
    }

    @Override
    public void addLine(SourceLine line) {
        lines.add(line.getContent());
    }

    @Override
    public void closeBlock() {
        block.setLiteral(lines.toString());
    }
}
