package dev.nuthatch.docs.markdown;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** Parses {@link Container}s. A closing line ends the innermost one, and means nothing inside a code fence. */
final class ContainerParser extends AbstractBlockParser {
    private static final Pattern OPENING = Pattern.compile(":{3,}+\\s*+([A-Za-z][\\w-]*+)(.*)");
    private static final Pattern CLOSING = Pattern.compile(":{3,}+\\s*+");
    private static final Pattern EXPANDED = Pattern.compile("\\{\\s*+open\\s*+}$");

    static final BlockParserFactory FACTORY = (state, matched) -> {
        Matcher opening = OPENING.matcher(BlockLine.of(state));
        if (!opening.matches()) {
            return BlockStart.none();
        }
        String rest = opening.group(2).strip();
        Matcher expanded = EXPANDED.matcher(rest);
        boolean open = expanded.find();
        String title = open ? rest.substring(0, expanded.start()).strip() : rest;
        // Docusaurus writes :::tip[Title].
        if (opening.group(2).startsWith("[") && title.endsWith("]")) {
            title = title.substring(1, title.length() - 1);
        }
        Container container = new Container(opening.group(1).toLowerCase(Locale.ROOT), CjkEmphasis.unmark(title), open);
        int start = state.getLine().getContent().toString().lastIndexOf(title);
        return BlockStart.of(new ContainerParser(container, state.getLine().substring(start, start + title.length())))
                .atIndex(state.getLine().getContent().length());
    };

    private final Container container;
    private final SourceLine title;

    private ContainerParser(Container container, SourceLine title) {
        this.container = container;
        this.title = title;
    }

    @Override
    public void parseInlines(InlineParser parser) {
        if (!title.getContent().isEmpty()) {
            Container.Title words = new Container.Title();
            parser.parse(SourceLines.of(title), words);
            container.prependChild(words);
        }
    }

    @Override
    public Block getBlock() {
        return container;
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public boolean canContain(Block child) {
        return true;
    }

    @Override
    public BlockContinue tryContinue(ParserState state) {
        if (CLOSING.matcher(BlockLine.of(state)).matches()
                && isInnermost(state.getActiveBlockParser().getBlock())) {
            container.close();
            return BlockContinue.finished();
        }
        return BlockContinue.atIndex(state.getIndex());
    }

    private boolean isInnermost(Node active) {
        Node around = active;
        while (!(around instanceof Container) && !(around instanceof FencedCodeBlock)) {
            around = around.getParent();
        }
        return around.equals(container);
    }
}
