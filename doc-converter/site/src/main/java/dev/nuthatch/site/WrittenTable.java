package dev.nuthatch.site;

import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.site.MemberTable.Column;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * A table of a converted page. It is read from the HTML, so that the stored pages of old releases serve as well.
 *
 * @param headings those above it, the nearest first
 * @param rows without the header
 */
record WrittenTable(Element table, List<Element> headings, List<String> headers, List<Element> rows) {
    private static final Pattern NAME = Pattern.compile("(?<![\\w$.-])(?:--|[A-Za-z_$])[\\w:-]*+");
    private static final Pattern REMARK = Pattern.compile("[(（][^()（）]*[)）]");
    private static final Pattern SIGNATURE = Pattern.compile(
            "(?i)arg(ument)?s?|(callback )?param(eter)?s?|payload|signature|attributes?|(slot ?)?(props|scope)|bindings|(回调|作用域|插槽)?参数");
    private static final Map<Column, Pattern> HEADERS = Map.of(
            Column.DESCRIPTION, Vocabulary.DESCRIPTION,
            Column.TYPE, Vocabulary.TYPE,
            Column.VALUES, Vocabulary.VALUES,
            Column.DEFAULT, Vocabulary.DEFAULT,
            Column.REQUIRED, Vocabulary.REQUIRED,
            Column.SINCE, Vocabulary.SINCE);
    private static final int LONGEST_HEADING = 200;

    static List<WrittenTable> in(Element article) {
        List<WrittenTable> found = new ArrayList<>();
        NavigableMap<String, Element> headings = new TreeMap<>();
        for (Element element : article.select(Draft.HEADINGS + ", table")) {
            if (!element.nameIs("table")) {
                headings.tailMap(element.normalName(), true).clear();
                headings.put(element.normalName(), element);
                continue;
            }
            List<Element> lines = element.select("> * > tr");
            if (lines.size() > 1 && lines.get(0).childrenSize() > 0) {
                found.add(new WrittenTable(
                        element,
                        List.copyOf(headings.descendingMap().values()),
                        lines.get(0).children().stream().map(Element::text).toList(),
                        List.copyOf(lines.subList(1, lines.size()))));
            }
        }
        return found;
    }

    /** The headings' words, the nearest first. */
    List<String> titles() {
        return headings.stream()
                .map(heading -> Vocabulary.bare(Comment.cut(heading.text(), LONGEST_HEADING)))
                .toList();
    }

    /** What its nearest heading says of it, if that names a kind. */
    Optional<Vocabulary.Title> title() {
        return titles().stream().findFirst().flatMap(Vocabulary::title);
    }

    /** Whether it lists an object's fields or a function's arguments, and no members. */
    boolean isAboutData() {
        return Vocabulary.FIELD.matcher(headers.get(0)).matches()
                || titles().stream().limit(1).anyMatch(Vocabulary.ARGUMENTS.asPredicate());
    }

    /** As its names, its heading or its first column tell. */
    Optional<Kind> kind() {
        if (rows.stream()
                .anyMatch(row -> nameCell(row, Kind.CSS_VARIABLES).text().startsWith("--"))) {
            return Optional.of(Kind.CSS_VARIABLES);
        }
        // 参数 and Attribute head the first column of any kind of table.
        Optional<Kind> byColumn = Vocabulary.kindOfColumn(headers.get(0));
        return byColumn.filter(kind -> kind != Kind.PROPS)
                .or(() -> title().map(Vocabulary.Title::kind))
                .or(() -> byColumn);
    }

    int nameColumn(Kind kind) {
        return Stream.of(Vocabulary.nameColumn(kind), Vocabulary.NAME)
                .flatMap(header -> IntStream.range(0, headers.size())
                        .filter(i -> header.matcher(headers.get(i)).matches())
                        .boxed())
                .findFirst()
                .orElse(0);
    }

    List<Column> columns(Kind kind) {
        List<Column> columns = new ArrayList<>();
        int names = nameColumn(kind);
        for (String header : headers) {
            Column column = HEADERS.entrySet().stream()
                    .filter(known -> known.getValue().matcher(header).matches())
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElse(kind != Kind.PROPS && SIGNATURE.matcher(header).matches() ? Column.TYPE : Column.OTHER);
            columns.add(columns.size() == names ? Column.NAME : columns.contains(column) ? Column.OTHER : column);
        }
        return columns;
    }

    /** An empty cell if the row has none there. */
    static Element cell(Element row, int column) {
        return column >= 0 && column < row.childrenSize() ? row.child(column) : new Element("td");
    }

    Element nameCell(Element row, Kind kind) {
        return cell(row, nameColumn(kind));
    }

    /** The folded names in a row. {@code v-model} stands for the prop that it binds, in either version of Vue. */
    List<String> namesIn(Element row, Kind kind) {
        // Badges are written with no space before them.
        String text = nameCell(row, kind)
                .nodeStream(TextNode.class)
                .map(TextNode::text)
                .collect(Collectors.joining(" "));
        List<String> names = Stream.of(REMARK.matcher(text).replaceAll(" ").split("[/,、，|]", -1))
                .flatMap(part -> NAME.matcher(part).results().limit(1).map(MatchResult::group))
                .flatMap(name -> name.equals("v-model")
                        ? Stream.of("model-value", "value")
                        : Stream.of(name.replaceFirst("^(v-model|v-slot):", "")))
                .map(Names::folded)
                .toList();
        return names.isEmpty() && kind == Kind.SLOTS ? List.of("default") : names;
    }

    Set<String> names(Kind kind) {
        return rows.stream().flatMap(row -> namesIn(row, kind).stream()).collect(Collectors.toSet());
    }

    /** The folded names of the events that a table of props implies: with {@code v-model}, {@code .sync} or {@code on-close}. */
    Set<String> impliedEvents() {
        Set<String> events = new HashSet<>();
        for (Element row : rows) {
            String text = nameCell(row, Kind.PROPS).text();
            for (String name : namesIn(row, Kind.PROPS)) {
                if (text.contains("v-model") || text.contains(".sync")) {
                    events.addAll(name.equals("value") ? List.of("updatevalue", "input") : List.of("update" + name));
                } else if (text.matches("on[-A-Z].*")) {
                    events.add(name.replaceFirst("^on", ""));
                }
            }
        }
        return events;
    }
}
