package dev.nuthatch.docs.markdown;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** GitHub's alerts: a quote that starts with {@code [!WARNING]}. As in VitePress, the rest of that line is the title. */
final class Alerts {
    private static final Pattern MARKER = Pattern.compile("\\[!([A-Za-z]++)]\\s*+");

    private Alerts() {}

    static void convert(BlockQuote quote) {
        if (!(quote.getFirstChild() instanceof Paragraph first && first.getFirstChild() instanceof Text text)) {
            return;
        }
        Matcher marker = MARKER.matcher(text.getLiteral());
        String kind = marker.lookingAt() ? marker.group(1).toLowerCase(Locale.ROOT) : "";
        if (!Container.CALLOUTS.contains(kind)) {
            return;
        }
        text.setLiteral(text.getLiteral().substring(marker.end()));
        if (text.getLiteral().isEmpty()) {
            text.unlink();
        }
        Container.Title title = new Container.Title();
        for (Node word = first.getFirstChild(); word != null; word = first.getFirstChild()) {
            if (word instanceof SoftLineBreak || word instanceof HardLineBreak) {
                word.unlink();
                break;
            }
            title.appendChild(word);
        }
        if (first.getFirstChild() == null) {
            first.unlink();
        }
        Container alert = new Container(kind, "", false);
        alert.close();
        alert.setSourceSpans(quote.getSourceSpans());
        if (title.getFirstChild() != null) {
            alert.appendChild(title);
        }
        while (quote.getFirstChild() != null) {
            alert.appendChild(quote.getFirstChild());
        }
        quote.insertAfter(alert);
        quote.unlink();
    }
}
