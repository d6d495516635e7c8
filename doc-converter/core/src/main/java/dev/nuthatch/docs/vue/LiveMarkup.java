package dev.nuthatch.docs.vue;

import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns the part of a page that is to run into a template. It runs in the sandbox, and so is not sanitised. */
public final class LiveMarkup {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(64)
            .maxInlineNesting(64)
            .build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Code || node instanceof FencedCodeBlock) {
                    attributes.put("v-pre", "");
                }
            })
            .build();

    private LiveMarkup() {}

    /** As in VitePress, what stands between empty lines and does not start with a tag is Markdown. */
    public static String of(String written) {
        Lines lines = new Lines(written);
        List<String> parts = new ArrayList<>();
        int copied = 0;
        for (Node node = PARSER.parse(written).getFirstChild(); node != null; node = node.getNext()) {
            List<SourceSpan> spans = node.getSourceSpans();
            if (node instanceof HtmlBlock || node instanceof IndentedCodeBlock || spans.isEmpty()) {
                continue;
            }
            int first = spans.get(0).getLineIndex();
            int last = spans.get(spans.size() - 1).getLineIndex();
            boolean isApart = isEmpty(written, lines, first - 1) && isEmpty(written, lines, last + 1);
            if (isApart
                    && !written.substring(lines.start(first), lines.end(first)).matches("\\s*+(<|\\{\\{).*")) {
                parts.add(written.substring(copied, lines.start(first)));
                parts.add(RENDERER.render(node).strip());
                copied = lines.end(last);
            }
        }
        return String.join("", parts) + written.substring(copied);
    }

    private static boolean isEmpty(String text, Lines lines, int line) {
        return line >= 0
                && lines.start(line) < text.length()
                && text.substring(lines.start(line), lines.end(line)).isBlank();
    }
}
