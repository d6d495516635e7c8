package dev.nuthatch.docs.markdown;

import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;

/**
 * Makes {@code **注意：**必填} bold. CommonMark wants a space beside emphasis that ends in punctuation, and Chinese,
 * Japanese and Korean have none there. So a mark that the parser takes for a letter is put between the punctuation and
 * the asterisks before parsing, and taken out afterwards.
 */
final class CjkEmphasis {
    /** A noncharacter, which Unicode sets aside for such uses. */
    private static final String MARK = "\ufdd0";

    private static final Pattern RUN = Pattern.compile("\\*++|~~++");
    private static final Pattern CJK =
            Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\u3001-\\u303f\\uff01-\\uffef]");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\\p{S}&&[^\\\\]]");
    private static final Pattern LETTER = Pattern.compile("[\\p{L}\\p{N}]");

    private CjkEmphasis() {}

    static String mark(String markdown) {
        return RUN.matcher(markdown).replaceAll(run -> {
            if (run.start() == 0 || run.end() == markdown.length()) {
                return run.group();
            }
            String before = Character.toString(markdown.codePointBefore(run.start()));
            String after = Character.toString(markdown.codePointAt(run.end()));
            if (!CJK.matcher(before + after).find()) {
                return run.group();
            }
            return (needsMark(before, after) ? MARK : "") + run.group() + (needsMark(after, before) ? MARK : "");
        });
    }

    private static boolean needsMark(String inside, String outside) {
        return PUNCTUATION.matcher(inside).matches() && LETTER.matcher(outside).matches();
    }

    static String unmark(String text) {
        return text.replace(MARK, "");
    }

    static void unmark(Node node) {
        if (node instanceof Text text) {
            text.setLiteral(unmark(text.getLiteral()));
        } else if (node instanceof Code code) {
            code.setLiteral(unmark(code.getLiteral()));
        } else if (node instanceof FencedCodeBlock code) {
            code.setLiteral(unmark(code.getLiteral()));
        } else if (node instanceof IndentedCodeBlock code) {
            code.setLiteral(unmark(code.getLiteral()));
        } else if (node instanceof HtmlInline html) {
            html.setLiteral(unmark(html.getLiteral()));
        } else if (node instanceof HtmlBlock html) {
            html.setLiteral(unmark(html.getLiteral()));
        } else if (node instanceof Link link) {
            link.setDestination(unmark(link.getDestination()));
            link.setTitle(link.getTitle() == null ? null : unmark(link.getTitle()));
        } else if (node instanceof Image image) {
            image.setDestination(unmark(image.getDestination()));
            image.setTitle(image.getTitle() == null ? null : unmark(image.getTitle()));
        }
    }
}
