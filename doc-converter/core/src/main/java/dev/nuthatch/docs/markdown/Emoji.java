package dev.nuthatch.docs.markdown;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.fellbaum.jemoji.EmojiManager;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/** GitHub's shortcodes, such as {@code :tada:}. Most become plain text. In a heading this node wraps that text, since the id needs the shortcode. */
final class Emoji extends CustomNode {
    // Between letters or digits, colons belong to a name or a time: update:x:y, 10:100:5.
    private static final Pattern SHORTCODE =
            Pattern.compile("(?<![A-Za-z0-9]):(?:[a-z0-9][a-z0-9_+-]{0,60}+|[+-]1):(?![A-Za-z0-9])");

    /** Loaded for the first page that may have a shortcode, since that takes a fifth of a second. */
    private static final class Table {
        static final Map<String, String> BY_SHORTCODE = new HashMap<>();

        static {
            EmojiManager.getAllEmojis()
                    .forEach(emoji -> emoji.getGithubAliases()
                            .forEach(shortcode -> BY_SHORTCODE.merge(
                                    shortcode,
                                    emoji.getEmoji(),
                                    (one, other) -> one.length() >= other.length() ? one : other)));
        }

        private Table() {}
    }

    private final String shortcode;

    private Emoji(String shortcode, String emoji) {
        this.shortcode = shortcode;
        appendChild(new Text(emoji));
    }

    String shortcode() {
        return shortcode;
    }

    static void findIn(Text text) {
        String words = text.getLiteral();
        if (words.indexOf(':') < 0
                || (text.getParent() instanceof Link link
                        && link.getDestination().endsWith(words))) {
            return;
        }
        Matcher shortcode = SHORTCODE.matcher(words);
        boolean inHeading =
                Stream.<Node>iterate(text, Objects::nonNull, Node::getParent).anyMatch(Heading.class::isInstance);
        int copied = 0;
        while (shortcode.find()) {
            String emoji = Table.BY_SHORTCODE.get(shortcode.group());
            if (emoji != null) {
                Text before = new Text(words.substring(copied, shortcode.start()));
                before.setSourceSpans(text.getSourceSpans());
                text.insertBefore(before);
                text.insertBefore(inHeading ? new Emoji(shortcode.group(), emoji) : new Text(emoji));
                copied = shortcode.end();
            }
        }
        text.setLiteral(words.substring(copied));
    }
}
