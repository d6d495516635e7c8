package dev.nuthatch.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Turns the names of types on one page into buttons that open their definitions. A definition is on the page once, as a
 * popover, which needs no script.
 */
final class NamedTypes {
    /** A name that is not in a string or a comment, and is no member's. */
    private static final Pattern NAME = Pattern.compile(
            "'[^'\\n]*+'|\"[^\"\\n]*+\"|//.*|(?s:/\\*.*?\\*/)|(?<![\\w$.])([A-Za-z_$][\\w$]*+)(?!\\??:)");

    /** @param among the definitions of the names in its own text */
    private record Definition(String name, String text, Map<String, String> among) {}

    private final List<Definition> used = new ArrayList<>();

    /** Makes a button of each name in the element's text that has a definition, unless it is a link. */
    void link(Element element, Map<String, String> definitions) {
        link(element, definitions, "");
    }

    /** The definitions of all names so far, and of the names in those. */
    List<Element> popovers() {
        List<Element> popovers = new ArrayList<>();
        // The list grows while it is walked.
        for (int i = 0; i < used.size(); i++) {
            Definition definition = used.get(i);
            Element popover =
                    new Element("div").id(idOf(i)).addClass("named-type").attr("popover", "auto");
            Element code = popover.appendElement("pre").attr("tabindex", "0").appendElement("code");
            link(code.text(definition.text()), definition.among(), definition.name());
            popovers.add(popover);
        }
        return popovers;
    }

    /** The same as a section of Markdown, or nothing. Call it after {@link #popovers()}. */
    String markdown(String heading) {
        String code = used.stream().map(Definition::text).collect(Collectors.joining("\n\n"));
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return code.isEmpty() ? "" : "## " + heading + "\n\n" + fence + "ts\n" + code + "\n" + fence;
    }

    private void link(Element element, Map<String, String> definitions, String own) {
        for (TextNode node : element.nodeStream(TextNode.class).toList()) {
            Element parent = node.parent();
            if (parent == null || parent.closest("a, button, summary") != null) {
                continue;
            }
            String text = node.getWholeText();
            List<Node> parts = new ArrayList<>();
            int done = 0;
            for (Matcher token = NAME.matcher(text); token.find(); ) {
                String name = token.group(1);
                String definition = name == null || name.equals(own) ? null : definitions.get(name);
                if (name != null && definition != null) {
                    parts.add(new TextNode(text.substring(done, token.start())));
                    parts.add(button(new Definition(name, definition, definitions)));
                    done = token.end();
                }
            }
            parts.forEach(node::before);
            node.text(text.substring(done));
        }
    }

    private Element button(Definition definition) {
        int index = used.stream().map(Definition::text).toList().indexOf(definition.text());
        if (index < 0) {
            index = used.size();
            used.add(definition);
        }
        return new Element("button")
                .attr("type", "button")
                .attr("popovertarget", idOf(index))
                .text(definition.name());
    }

    private static String idOf(int index) {
        return "nh-type-" + index;
    }
}
