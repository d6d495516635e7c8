package dev.nuthatch.docs.markdown;

import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/**
 * TeX within a line, as {@code $x$}, {@code $$x$$} or GitHub's {@code $`x`$}. Docs of Vue libraries have far more prices,
 * Sass variables and names such as {@code $attrs} than formulas, so what reads like one of those stays text.
 */
final class Formula extends CustomNode {
    static final InlineContentParserFactory FACTORY = new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return state -> parse(state.scanner());
        }
    };

    private static final Pattern NAME_PART = Pattern.compile("[\\w$]");
    private static final Pattern CANNOT_BE_TEX =
            Pattern.compile("(?s)^[)\\]\"',.;:/，。、]|(?<!\\\\)[(\"/,，、]$|`|</?[A-Za-z][\\w-]*+\\s*+/?>|]\\(|\\*\\*");
    private static final Pattern OPERATOR = Pattern.compile("[\\\\^=]|_[{\\w](?![A-Za-z])");
    private static final Pattern WORD =
            Pattern.compile("[A-Za-z]{3}|^\\d[\\d,.]*+\\s++[A-Za-z]{2}|[\\p{IsHan}\\p{IsHangul}]|-$");
    private static final Pattern FUNCTION = Pattern.compile("\\b(?:sin|cos|tan|log|exp|min|max|mod)\\b");

    private final String tex;
    private final boolean display;

    private Formula(String tex, boolean display) {
        this.tex = tex;
        this.display = display;
    }

    String tex() {
        return tex;
    }

    boolean isDisplay() {
        return display;
    }

    private static ParsedInline parse(Scanner scanner) {
        if (isNamePart(scanner.peekPreviousCodePoint())) {
            return ParsedInline.none();
        }
        int dollars = scanner.matchMultiple('$');
        Position start = scanner.position();
        while (scanner.hasNext() && scanner.peek() != '$') {
            scanner.next('\\');
            scanner.next();
        }
        Position end = scanner.position();
        if (dollars > 2
                || scanner.matchMultiple('$') != dollars
                || isNamePart(scanner.peek())
                || scanner.peek() == '{') {
            return ParsedInline.none();
        }
        String tex = CjkEmphasis.unmark(scanner.getSource(start, end).getContent());
        if (dollars == 1 && tex.matches("`[^`]++`")) {
            return ParsedInline.of(new Formula(tex.substring(1, tex.length() - 1), false), scanner.position());
        }
        return (dollars == 2 || tex.equals(tex.strip())) && isTex(tex.strip())
                ? ParsedInline.of(new Formula(tex.strip(), dollars == 2), scanner.position())
                : ParsedInline.none();
    }

    private static boolean isNamePart(int character) {
        return NAME_PART.matcher(Character.toString(character)).matches();
    }

    private static boolean isTex(String text) {
        return !text.isEmpty()
                && !CANNOT_BE_TEX.matcher(text).find()
                && (OPERATOR.matcher(text).find()
                        || !WORD.matcher(FUNCTION.matcher(text).replaceAll("f")).find());
    }
}
