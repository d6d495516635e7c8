package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Attributes;
import dev.nuthatch.docs.markdown.FormulaBlock;
import dev.nuthatch.docs.markdown.Listing;
import dev.nuthatch.docs.markdown.Markdown;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** Warns of syntax that another tool would render, and that is shown as text here or left out. */
final class ForeignSyntax {
    static final String CODE = "unknown-syntax";

    private record Kind(Pattern pattern, boolean startsLine, String what, String hint) {}

    private static final List<Kind> KINDS = List.of(
            line(":{3,}+\\s*+$", "closes no container", "Remove it, or open the container as in :::tip."),
            line(":{3,}+.+", "is not a container", "Start with the kind, as in :::tip Title."),
            line("::[A-Za-z][\\w-]*+(?:\\{.*)?$", "is a component of Nuxt Content", "Use a container, such as :::tip."),
            line(
                    "@import(?=\\s++[\"']?(?:\\.{1,2}/|\\S+\\.(?:md|vue)\\b))",
                    "is another tool's include",
                    "Write <!-- @include: path -->."),
            line("(?:!!!|\\?\\?\\?\\+?) \\w++", "is a box of MkDocs", "Use a container, such as :::tip."),
            line("===? \"[^\"]++\"$", "is a tab of MkDocs", "Use ::: code-group."),
            line("import\\s.{1,200}\\sfrom\\s++['\"].{1,200}", "is MDX", "Put it in a <script setup> block."),
            line("\\+\\+\\+$", "marks TOML front matter", "Write YAML between two lines of ---."),
            line("\\*\\[[^]]{1,50}+]:", "defines an abbreviation", "Write <abbr title=\"...\">."),
            line(
                    "\\[![A-Za-z]{1,30}+]",
                    "is not an alert",
                    "Start a quote with [!NOTE], [!TIP], [!IMPORTANT], [!WARNING] or [!CAUTION]."),
            anywhere("(?i)\\[\\[toc]]", "is not a paragraph of its own", "Put an empty line above and below it."),
            anywhere("(?<![\\w\\]])\\[\\[\\p{L}[\\p{L}\\d /#|_-]{0,80}+]]", "is a wiki link", "Write [text](page.md)."),
            anywhere("(?<!/)\\[\\^[\\w\\p{L}]{1,50}+]", "is a footnote with no text", "Add a line [^name]: Text."),
            anywhere(
                    "(?<![\\w/])\\^\\[[^]]{1,200}+]|(?<!\\S)\\^\\([\\w. ]{1,30}+\\)",
                    "is an inline note or a theme's label",
                    "Use a footnote, code or <Badge text=\"...\" />."),
            anywhere("(?<![=\\w!])==[^\\s=][^=]{0,200}+(?<!\\s)==(?![=\\w])", "marks text", "Write <mark>text</mark>."),
            anywhere("\\{%.{1,200}?%}", "is a template's tag", "Remove it, or put it in code."));

    private static final Pattern BLOCK_START = Pattern.compile("\\n {0,3}+(```|:::|#{1,6} |\\| ?:?---)");
    private static final Pattern VERBATIM_HTML = Pattern.compile("<(?:!--|(?:script|style|pre|textarea|code)\\b)");

    private ForeignSyntax() {}

    static void check(Markdown markdown, Findings findings) {
        markdown.all(Text.class).forEach(text -> text(text, findings));
        markdown.all(FencedCodeBlock.class).forEach(code -> code(code, findings));
        markdown.all(HtmlBlock.class).forEach(html -> html(html, findings));
        footnotes(markdown, findings);
        for (Attributes braces : markdown.all(Attributes.class)) {
            if (!braces.refused().isEmpty()) {
                findings.warn(
                        Markdown.lineOf(braces),
                        "ignored-attribute",
                        "The braces set " + String.join(" and ", braces.refused()) + ", which is left out",
                        "Braces may set id, title, lang and align, a link's target and an image's width and height.");
            }
        }
        for (FormulaBlock formula : markdown.all(FormulaBlock.class)) {
            if (!formula.isClosed()) {
                findings.warn(
                        Markdown.lineOf(formula),
                        "open-formula",
                        "The formula is never closed",
                        "End it with $$, with no empty line before that.");
            }
        }
    }

    private static void text(Text text, Findings findings) {
        Node before = text.getPrevious();
        boolean startsLine = before == null
                ? text.getParent() instanceof Paragraph
                : before instanceof SoftLineBreak || before instanceof HardLineBreak;
        if (!hasMarks(text.getLiteral())) {
            return;
        }
        for (Kind kind : KINDS) {
            Matcher found = kind.pattern().matcher(text.getLiteral());
            if (kind.startsLine() ? startsLine && found.lookingAt() : found.find()) {
                String shown = found.group().strip();
                findings.warn(
                        Markdown.lineOf(text),
                        CODE,
                        (shown.length() > 80 ? shown.substring(0, 80) + "..." : shown) + " " + kind.what()
                                + ", and is shown as text",
                        kind.hint());
                return;
            }
        }
    }

    /** Most text has none of the characters that these kinds need, and is spared their patterns. */
    private static boolean hasMarks(String text) {
        return text.startsWith("import") || text.chars().anyMatch(character -> ":@!?=+[^%".indexOf(character) >= 0);
    }

    private static void html(HtmlBlock html, Findings findings) {
        Matcher block = BLOCK_START.matcher(html.getLiteral());
        if (!VERBATIM_HTML.matcher(html.getLiteral()).find() && block.find()) {
            findings.warn(
                    Markdown.lineOf(html)
                            + (int) html.getLiteral()
                                    .substring(0, block.end())
                                    .lines()
                                    .count()
                            - 1,
                    CODE,
                    block.group(1).strip() + " is part of the HTML above it, and is shown as text",
                    "Put an empty line between HTML and Markdown.");
        }
    }

    private static void code(FencedCodeBlock code, Findings findings) {
        int line = Markdown.lineOf(code);
        if (code.getLiteral().contains("[!code")) {
            for (Listing.UnknownMark mark : Listing.of(code).unknownMarks()) {
                findings.warn(
                        line + mark.line(),
                        CODE,
                        mark.written() + " marks nothing, and is shown as text",
                        "In a comment, write [!code ++], or --, highlight, focus, error or warning.");
            }
        }
        if (code.getInfo().startsWith("mermaid")) {
            code.getLiteral()
                    .lines()
                    .map(String::strip)
                    .filter(words -> words.matches("mindmap|architecture(-beta)?|zenuml"))
                    .findFirst()
                    .ifPresent(kind -> findings.warn(
                            line,
                            CODE,
                            "A Mermaid diagram of the kind " + kind + " cannot be drawn, and its source is shown",
                            "Export it as an image."));
        }
    }

    private static void footnotes(Markdown markdown, Findings findings) {
        Set<String> wanted = new HashSet<>();
        markdown.all(FootnoteReference.class)
                .forEach(reference -> wanted.add(reference.getLabel().toLowerCase(Locale.ROOT)));
        for (FootnoteDefinition note : markdown.all(FootnoteDefinition.class)) {
            if (!wanted.remove(note.getLabel().toLowerCase(Locale.ROOT))) {
                findings.warn(
                        Markdown.lineOf(note),
                        "unused-footnote",
                        "Nothing refers to this footnote [^" + note.getLabel() + "], so it is left out",
                        "Define each footnote once, and write [^" + note.getLabel() + "] in the text.");
            }
        }
    }

    private static Kind line(String pattern, String what, String hint) {
        return new Kind(Pattern.compile(pattern), true, what, hint);
    }

    private static Kind anywhere(String pattern, String what, String hint) {
        return new Kind(Pattern.compile(pattern), false, what, hint);
    }
}
