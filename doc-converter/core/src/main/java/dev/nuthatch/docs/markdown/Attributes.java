package dev.nuthatch.docs.markdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Delimited;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * Braces as markdown-it-attrs reads them: <code>[a](b){target="_blank"}</code>, or <code>{#id .class}</code> at the end of
 * a block. It is the last child of the node that it describes. Only HTML's own attributes count, since API docs are full
 * of braces such as <code>{ row, index }</code>.
 */
public final class Attributes extends CustomNode {
    private static final Pattern ONE = Pattern.compile("\\s*+(?:#([^\\s{}]++)|\\.([A-Za-z_][^\\s{}]*+)"
            + "|(id|class|style|title|lang|align|width|height|target|rel|download|loading|(?:data|aria)-[\\w-]++)"
            + "=(?:\"([^\"]*+)\"|'([^']*+)'|([^\\s\"'{},]++)))\\s*+");
    private static final Pattern LEADING = Pattern.compile("\\{:?([^{}]++)}");
    private static final Pattern TRAILING = Pattern.compile("(?<![{$=])\\{:?([^{}]++)}\\s*+$");

    private final Map<String, String> values;

    private Attributes(Map<String, String> values) {
        this.values = values;
    }

    /** The names of those that a page may not have, such as {@code style}, or not on this element. */
    public List<String> refused() {
        return values.keySet().stream().filter(name -> !isKept(name)).toList();
    }

    Map<String, String> kept() {
        Map<String, String> kept = new LinkedHashMap<>(values);
        refused().forEach(kept::remove);
        return kept;
    }

    private boolean isKept(String name) {
        return switch (name) {
            case "id", "title", "lang", "align" -> true;
            case "width", "height", "loading" -> getParent() instanceof Image;
            case "target", "rel", "download" -> getParent() instanceof Link;
            default -> false;
        };
    }

    static void findIn(Text text) {
        Node before = text.getPrevious();
        Matcher leading = LEADING.matcher(text.getLiteral());
        if ((before instanceof Link || before instanceof Image || before instanceof Code || before instanceof Delimited)
                && leading.lookingAt()) {
            of(leading.group(1), text).ifPresent(found -> {
                before.appendChild(found);
                text.setLiteral(text.getLiteral().substring(leading.end()));
            });
        }
        Node block = text.getParent();
        Matcher trailing = TRAILING.matcher(text.getLiteral());
        boolean last = text.getNext() == null || (block instanceof Heading && text.getNext() instanceof Badge);
        if (last
                && (block instanceof Paragraph || block instanceof Heading || block instanceof TableCell)
                && trailing.find()) {
            String rest = text.getLiteral().substring(0, trailing.start());
            // A cell that is nothing but braces shows a value.
            if (!(block instanceof TableCell && rest.isBlank() && before == null)) {
                of(trailing.group(1), text).ifPresent(found -> {
                    text.setLiteral(text.getNext() == null ? rest.stripTrailing() : rest);
                    owner(block, rest.isBlank() && before == null).appendChild(found);
                });
            }
        }
    }

    private static Node owner(Node block, boolean alone) {
        Node above = block.getPrevious();
        if (block instanceof Paragraph && alone && (above instanceof TableBlock || above instanceof ListBlock)) {
            block.unlink();
            return above;
        }
        return block instanceof Paragraph && block.getParent() instanceof ListItem item ? item : block;
    }

    private static Optional<Attributes> of(String inside, Node place) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher one = ONE.matcher(inside);
        for (int at = 0; at < inside.length(); at = one.end()) {
            if (!one.region(at, inside.length()).lookingAt()) {
                return Optional.empty();
            }
            values.put(
                    one.group(1) != null ? "id" : one.group(2) != null ? "class" : one.group(3),
                    Stream.of(1, 2, 4, 5, 6)
                            .map(one::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow());
        }
        Attributes found = new Attributes(values);
        found.setSourceSpans(List.copyOf(place.getSourceSpans()));
        return Optional.of(found);
    }
}
