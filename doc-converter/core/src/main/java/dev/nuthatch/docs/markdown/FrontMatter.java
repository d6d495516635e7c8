package dev.nuthatch.docs.markdown;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Nesting;
import dev.nuthatch.common.json.Yaml;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.front.matter.YamlFrontMatterExtension;
import org.commonmark.ext.front.matter.YamlFrontMatterVisitor;
import org.commonmark.parser.Parser;

/**
 * The {@code key: value} lines between two {@code ---} at the top of a file.
 *
 * @param body the file with those lines blank, so that line numbers hold
 */
public record FrontMatter(Map<String, String> values, String body) {
    // Without a key on its first line and a closing line, a leading --- is a rule.
    private static final Pattern BLOCK = Pattern.compile(
            "---[ \\t]*+\\n(?=\\s*+(?:#.*+\\s++){0,20}[\\w-]++:)(?s:.*?)\\n(?:---|\\.\\.\\.)[ \\t]*+(?:\\n|\\z)");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(YamlFrontMatterExtension.create()))
            .build();

    /** How many lines the front matter takes; 0 if there is none. */
    public static int lines(String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        return block.lookingAt() ? (int) block.group().lines().count() : 0;
    }

    static FrontMatter split(String path, String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        if (!block.lookingAt()) {
            return new FrontMatter(Map.of(), markdown);
        }
        // Each level takes a character, so the usual short block needs no second parser.
        if (block.end() > Nesting.DEEPEST) {
            Yaml.checkNesting(path, block.group());
        }
        YamlFrontMatterVisitor visitor = new YamlFrontMatterVisitor();
        try {
            PARSER.parse(block.group()).accept(visitor);
        } catch (StringIndexOutOfBoundsException loneQuote) {
            // The extension takes a value of one quote for a pair of them.
            long before = block.group()
                    .lines()
                    .takeWhile(line -> !line.strip().matches("(?s).*[:-]\\s*+['\"]"))
                    .count();
            throw new LibraryException(Diagnostic.error("invalid-front-matter", "A quote is not closed on its line")
                    .at(path, (int) before + 1)
                    .withHint("Write the value on one line, or start a longer one with |."));
        }
        Map<String, String> values = new TreeMap<>();
        visitor.getData()
                .forEach(
                        (key, parts) -> values.put(key, String.join(", ", parts).strip()));
        values.values().removeIf(String::isEmpty);
        return new FrontMatter(values, block.group().replaceAll("[^\\n]", "") + markdown.substring(block.end()));
    }
}
