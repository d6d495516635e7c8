package dev.nuthatch.docs.markdown;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Renders code blocks and formulas. A browser adds colours, tabs and MathML, and the result reads well without them. */
record CodeHtml(HtmlWriter html) implements NodeRenderer {
    private static final Map<String, String> TEX = Map.of("class", "language-math");

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(FencedCodeBlock.class, Formula.class, FormulaBlock.class);
    }

    @Override
    public void render(Node node) {
        if (node instanceof FencedCodeBlock code) {
            block(code);
        } else if (node instanceof FormulaBlock formula) {
            html.line();
            html.tag("pre");
            element("code", TEX, formula.tex());
            html.tag("/pre");
            html.line();
        } else if (node instanceof Formula formula) {
            html.tag("span", Map.of("data-math", formula.isDisplay() ? "display" : "inline"));
            element("code", TEX, formula.tex());
            html.tag("/span");
        }
    }

    private void block(FencedCodeBlock code) {
        Listing listing = Listing.of(code);
        String language = listing.info().language();
        String title = listing.info().title();
        if (title.isEmpty()
                && code.getParent() instanceof Container group
                && group.kind().equals("code-group")) {
            title = language.isEmpty() ? "txt" : language;
        }
        html.line();
        if (!title.isEmpty()) {
            html.tag("figure", Map.of("data-code", ""));
            element("figcaption", Map.of(), title);
        }
        html.tag("pre", listing.isByLine() ? Map.of("data-lines", "") : Map.of());
        html.tag("code", language.isEmpty() ? Map.of() : Map.of("class", "language-" + language));
        if (listing.isByLine()) {
            lines(listing);
        } else {
            listing.lines().forEach(line -> html.text(line.text()));
        }
        html.tag("/code");
        html.tag("/pre");
        if (!title.isEmpty()) {
            html.tag("/figure");
        }
        html.line();
    }

    private void lines(Listing listing) {
        int number = listing.info().firstNumber().orElse(0);
        for (Listing.Line line : listing.lines()) {
            Map<String, String> attributes = new LinkedHashMap<>();
            if (listing.info().firstNumber().isPresent()) {
                attributes.put("data-number", String.valueOf(number++));
            }
            if (!line.marks().isEmpty()) {
                attributes.put(
                        "data-marks",
                        line.marks().stream()
                                .map(mark -> mark.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(" ")));
            }
            element(tagOf(line.marks()), attributes, line.text());
        }
    }

    private static String tagOf(Set<Listing.Mark> marks) {
        if (marks.contains(Listing.Mark.REMOVED)) {
            return "del";
        }
        return marks.contains(Listing.Mark.ADDED) ? "ins" : marks.isEmpty() ? "span" : "mark";
    }

    private void element(String tag, Map<String, String> attributes, String text) {
        html.tag(tag, attributes);
        html.text(text);
        html.tag("/" + tag);
    }
}
