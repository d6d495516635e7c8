package dev.nuthatch.docs.markdown;

import dev.nuthatch.common.text.Names;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;

/** Renders a syntax tree. The result is not yet safe to serve. */
public final class RawHtml {
    /** On links, images and table rows: the line of the source, for the diagnostics of later steps. */
    public static final String LINE = "data-line";

    /** The containers that are drawn as a coloured box. */
    public static final Set<String> CALLOUTS = Container.CALLOUTS;

    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(Markdown.EXTENSIONS)
            .percentEncodeUrls(true)
            .nodeRendererFactory(OwnNodes::new)
            .nodeRendererFactory(context -> new CodeHtml(context.getWriter()))
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Link || node instanceof Image || node instanceof TableRow) {
                    attributes.put(LINE, String.valueOf(Markdown.lineOf(node)));
                }
                if (node.getLastChild() instanceof Attributes written) {
                    attributes.putAll(written.kept());
                }
            })
            .build();

    private RawHtml() {}

    public static String of(Markdown markdown) {
        return RENDERER.render(markdown.root());
    }

    private record OwnNodes(HtmlNodeRendererContext context) implements NodeRenderer {
        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(
                    Container.class, Container.Title.class, DemoFigure.class, Contents.class, Badge.class, Emoji.class);
        }

        @Override
        public void render(Node node) {
            if (node instanceof DemoFigure figure) {
                block(node, "figure", Map.of("data-demo", figure.id()));
            } else if (node instanceof Container container) {
                container(container);
            } else if (node instanceof Container.Title) {
                boolean summary = node.getParent() instanceof Container around
                        && around.kind().equals("details");
                wrap(node, summary ? "summary" : "p", Map.of());
            } else if (node instanceof Contents) {
                block(node, "div", Map.of("data-toc", ""));
            } else if (node instanceof Badge badge) {
                wrap(node, "span", Map.of("data-badge", badge.type()));
            } else if (node instanceof Emoji emoji) {
                wrap(node, "span", Map.of("data-emoji", emoji.shortcode()));
            }
        }

        private void container(Container container) {
            String kind = container.kind();
            if ((kind.equals("details") || CALLOUTS.contains(kind))
                    && !(container.getFirstChild() instanceof Container.Title)) {
                Container.Title usual = new Container.Title();
                usual.appendChild(new Text(Names.pascal(kind)));
                container.prependChild(usual);
            }
            if (kind.equals("details")) {
                block(container, "details", container.isExpanded() ? Map.of("open", "") : Map.of());
            } else if (CALLOUTS.contains(kind)) {
                block(container, "div", Map.of("data-callout", kind));
            } else {
                block(container, "div", kind.equals("code-group") ? Map.of("data-code-group", "") : Map.of());
            }
        }

        private void block(Node node, String tag, Map<String, String> attributes) {
            context.getWriter().line();
            wrap(node, tag, attributes);
            context.getWriter().line();
        }

        private void wrap(Node node, String tag, Map<String, String> attributes) {
            HtmlWriter html = context.getWriter();
            html.tag(tag, attributes);
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                context.render(child);
            }
            html.tag("/" + tag);
        }
    }
}
