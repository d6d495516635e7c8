package dev.nuthatch.docs.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Where a text has its headings and its code, for work that is done on the text before it is parsed as a page. */
public final class Outline {
    public enum Context {
        OTHER,
        INLINE_CODE,
        /** A code block that shows Markdown. */
        MARKDOWN_SAMPLE,
        /** Any other code block, a comment, or an element such as {@code <script>} whose text is not Markdown. */
        VERBATIM,
        HTML_BLOCK
    }

    /** A heading. Lines count from 1. */
    public record Title(int level, String text, int firstLine, int lastLine) {
        /** GitHub and VitePress treat punctuation differently in ids, so only letters and digits are compared. */
        public boolean isNamed(String id) {
            return text.contains("{#")
                    ? text.contains("{#" + id + "}")
                    : letters(text).equals(letters(id));
        }

        private static String letters(String text) {
            return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        }
    }

    private static final Parser PARSER = Parser.builder()
            .customBlockParserFactory(ComponentLineParser.FACTORY)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .maxOpenBlockParsers(2 * Markdown.DEEPEST_NESTING)
            .maxInlineNesting(2 * Markdown.DEEPEST_NESTING)
            .build();

    private final NavigableMap<Integer, Context> contexts = new TreeMap<>();
    private final List<Title> titles = new ArrayList<>();

    private Outline() {}

    public static Outline of(String text) {
        Outline outline = new Outline();
        PARSER.parse(text).accept(outline.new Reader());
        return outline;
    }

    public Context contextAt(int index) {
        Map.Entry<Integer, Context> entry = contexts.floorEntry(index);
        return entry == null ? Context.OTHER : entry.getValue();
    }

    public List<Title> titles() {
        return titles;
    }

    private final class Reader extends AbstractVisitor {
        private final StringBuilder words = new StringBuilder();

        @Override
        public void visit(Heading heading) {
            words.setLength(0);
            visitChildren(heading);
            List<SourceSpan> spans = heading.getSourceSpans();
            titles.add(new Title(
                    heading.getLevel(),
                    words.toString(),
                    Markdown.lineOf(heading),
                    spans.get(spans.size() - 1).getLineIndex() + 1));
        }

        @Override
        public void visit(Text text) {
            words.append(text.getLiteral());
        }

        @Override
        public void visit(Code code) {
            words.append(code.getLiteral());
            cover(code, Context.INLINE_CODE);
        }

        @Override
        public void visit(FencedCodeBlock code) {
            cover(code, code.getInfo().matches("(?is)(md|markdown)\\b.*") ? Context.MARKDOWN_SAMPLE : Context.VERBATIM);
        }

        @Override
        public void visit(IndentedCodeBlock code) {
            cover(code, Context.VERBATIM);
        }

        @Override
        public void visit(HtmlBlock html) {
            boolean verbatim = html.getLiteral().matches("(?is)\\s*+<(!--|(script|style|pre|textarea)[\\s>]).*");
            cover(html, verbatim ? Context.VERBATIM : Context.HTML_BLOCK);
        }

        private void cover(Node node, Context context) {
            for (SourceSpan span : node.getSourceSpans()) {
                contexts.put(span.getInputIndex(), context);
                contexts.put(span.getInputIndex() + span.getLength(), Context.OTHER);
            }
        }
    }
}
