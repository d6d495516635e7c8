package dev.nuthatch.docs.markdown;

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

    static FrontMatter split(String markdown) {
        Matcher block = BLOCK.matcher(markdown);
        if (!block.lookingAt()) {
            return new FrontMatter(Map.of(), markdown);
        }
        YamlFrontMatterVisitor visitor = new YamlFrontMatterVisitor();
        PARSER.parse(block.group()).accept(visitor);
        Map<String, String> values = new TreeMap<>();
        visitor.getData()
                .forEach(
                        (key, parts) -> values.put(key, String.join(", ", parts).strip()));
        values.values().removeIf(String::isEmpty);
        return new FrontMatter(values, block.group().replaceAll("[^\\n]", "") + markdown.substring(block.end()));
    }
}
