package dev.nuthatch.docs.markdown;

import dev.nuthatch.common.text.Names;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Renders a syntax tree. The result is not yet safe to serve. */
public final class RawHtml {
    /** On links, images and table rows: the line of the source, for the diagnostics of later steps. */
    public static final String LINE = "data-line";

    /** The containers that are drawn as a coloured box. */
    public static final Set<String> CALLOUTS = Set.of("tip", "info", "note", "warning", "danger");

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(Markdown.EXTENSIONS)
            .percentEncodeUrls(true)
            .nodeRendererFactory(OwnBlocks::new)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Link || node instanceof Image || node instanceof TableRow) {
                    attributes.put(LINE, String.valueOf(Markdown.lineOf(node)));
                }
            })
            .build();

    private RawHtml() {}

    public static String of(Markdown markdown) {
        return RENDERER.render(markdown.root());
    }

    private record OwnBlocks(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(Container.class, DemoFigure.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof DemoFigure figure) {
                wrap(node, "figure", Map.of("data-demo", figure.id()), "figcaption", "");
            } else if (node instanceof Container container) {
                String title = container.title().isEmpty() ? Names.pascal(container.kind()) : container.title();
                if (container.kind().equals("details")) {
                    wrap(node, "details", Map.of(), "summary", title);
                } else if (CALLOUTS.contains(container.kind())) {
                    wrap(node, "div", Map.of("data-callout", container.kind()), "p", title);
                } else {
                    wrap(node, "div", Map.of(), "p", container.title());
                }
            }
        }

        private void wrap(Node node, String tag, Map<String, String> attributes, String titleTag, String title) {
            HtmlWriter html = context.getWriter();
            html.line();
            html.tag(tag, attributes);
            if (!title.isEmpty()) {
                html.tag(titleTag);
                html.text(title);
                html.tag("/" + titleTag);
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            html.tag("/" + tag);
            html.line();
        }
    }
}
