package dev.nuthatch.docs.markdown;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.ParserState;

/** A line {@code > demo: <component> <file>}, which stands for that file of the component's {@code demo} folder. */
public final class DemoInclude extends CustomBlock {
    private static final Pattern LINE = Pattern.compile(">\\s*+demo:\\s*+(\\S++)\\s++(\\S++)\\s*+(\\S*+)\\s*+");

    static final BlockParserFactory FACTORY = (state, matched) -> {
        Matcher line = LINE.matcher(BlockLine.of(state));
        return line.matches()
                ? BlockStart.of(new OneLine(new DemoInclude(line.group(1), line.group(2), line.group(3))))
                        .atIndex(state.getLine().getContent().length())
                : BlockStart.none();
    };

    private final String component;
    private final String name;

    private final String group;

    private DemoInclude(String component, String name, String group) {
        this.group = group;
        this.component = component;
        this.name = name;
    }

    public String component() {
        return component;
    }

    /** The file's name, with or without {@code .vue}. */
    public String name() {
        return name;
    }

    /** An optional third word, with which a layout finds demos that are kept elsewhere. */
    public String group() {
        return group;
    }

    private static final class OneLine extends AbstractBlockParser {
        private final Block block;

        OneLine(Block block) {
            this.block = block;
        }

        @Override
        public Block getBlock() {
            return block;
        }

        @Override
        public BlockContinue tryContinue(ParserState state) {
            return BlockContinue.none();
        }
    }
}
