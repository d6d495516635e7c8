package dev.nuthatch.registry.notes;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;

/** Cuts one release's section out of a changelog in Markdown. */
final class Changelog {
    private static final int DEEPEST = 64;
    private static final int LONGEST_HEADING = 300;
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .maxOpenBlockParsers(DEEPEST)
            .maxInlineNesting(DEEPEST)
            .build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder().build();

    /** A version, after at most a date and one word, such as "Version" or the package's name. */
    private static final Pattern RELEASE =
            Pattern.compile("[^\\p{L}\\d@]*+(?:\\d{4}[-/]\\d\\d?[-/]\\d\\d?[^\\p{L}\\d@]++)?"
                    + "(?:(?<word>[\\p{L}@][\\p{L}\\d@/._-]*?)(?<joint>@|:? +\\[?))??"
                    + "[vV]?(?<version>\\d+\\.\\d+\\.\\d+(?:-[0-9A-Za-z]+(?:[.-][0-9A-Za-z]+)*+)?)(?![\\d.]\\d)");

    private record Title(int level, int firstLine, int lastLine, String text) {}

    private Changelog() {}

    /** What stands below the release's heading, with the link definitions that it uses. Empty if nothing does. */
    static Optional<String> section(String text, String packageName, String version) {
        if (!text.contains(version)) {
            return Optional.empty();
        }
        List<String> lines = text.lines().toList();
        List<Title> titles = new ArrayList<>();
        List<LinkReferenceDefinition> definitions = new ArrayList<>();
        PARSER.parse(text).accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                titles.add(new Title(
                        heading.getLevel(),
                        firstLine(heading),
                        lastLine(heading),
                        Jsoup.parse(HTML.render(heading)).text()));
            }

            @Override
            public void visit(LinkReferenceDefinition definition) {
                definitions.add(definition);
            }
        });
        return titles.stream()
                .filter(title -> names(title, packageName, version))
                .map(start -> {
                    int end = titles.stream()
                            .filter(title -> title.firstLine() > start.lastLine() && ends(title, start))
                            .mapToInt(Title::firstLine)
                            .findFirst()
                            .orElse(lines.size());
                    return cut(lines, start.lastLine() + 1, end, definitions);
                })
                .filter(section -> !section.isEmpty())
                .findFirst();
    }

    private static Optional<Matcher> release(Title title) {
        return Optional.of(RELEASE.matcher(title.text()))
                .filter(found -> title.text().length() <= LONGEST_HEADING && found.lookingAt());
    }

    /** A changelog that several packages share has headings such as {@code @acme/ui@1.2.0}. */
    private static boolean names(Title title, String packageName, String version) {
        return release(title)
                .filter(found -> found.group("version").equals(version))
                .filter(found -> {
                    String word = found.group("word");
                    return word == null
                            || word.equals(packageName)
                            || Names.folded(word).equals(Names.folded(TreePaths.fileName(packageName)))
                            || word.matches("(?i)version|ver\\.?|release|版本");
                })
                .isPresent();
    }

    /** conventional-changelog gives a patch a lower level than a minor release, and may give its parts the same as itself. */
    private static boolean ends(Title title, Title start) {
        return title.level() < start.level()
                || (title.level() == start.level() && title.text().matches("(?i)\\W*unreleased\\W*"))
                || release(title)
                        .filter(found -> found.group("word") == null
                                || found.group("joint").equals("@")
                                || title.level() == start.level())
                        .isPresent();
    }

    private static String cut(List<String> lines, int from, int to, List<LinkReferenceDefinition> definitions) {
        Set<Integer> defining = definitions.stream()
                .flatMap(definition -> definition.getSourceSpans().stream())
                .map(SourceSpan::getLineIndex)
                .collect(Collectors.toSet());
        String body = IntStream.range(from, to)
                .filter(line -> !defining.contains(line))
                .mapToObj(lines::get)
                .dropWhile(String::isBlank)
                .collect(Collectors.joining("\n"))
                .stripTrailing()
                // conventional-changelog puts the next release's anchor above its heading.
                .replaceFirst("<a name=\"[^\"\n]*\"></a>$", "")
                .stripTrailing();
        String folded = body.toLowerCase(Locale.ROOT);
        String used = definitions.stream()
                .filter(definition ->
                        folded.contains("[" + definition.getLabel().toLowerCase(Locale.ROOT) + "]"))
                .flatMap(definition -> lines.subList(firstLine(definition), lastLine(definition) + 1).stream())
                .collect(Collectors.joining("\n"));
        return used.isEmpty() ? body : body + "\n\n" + used;
    }

    private static int firstLine(Node node) {
        return node.getSourceSpans().get(0).getLineIndex();
    }

    private static int lastLine(Node node) {
        return node.getSourceSpans().get(node.getSourceSpans().size() - 1).getLineIndex();
    }
}
