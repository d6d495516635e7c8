package dev.nuthatch.docs.api;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.ApiTable.Row;
import dev.nuthatch.common.docs.Vocabulary;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one API table, whatever the order of its columns. */
final class Rows {
    private static final Pattern NAME = Pattern.compile("[@#:]?([A-Za-z_$][\\w:-]*+)");
    private static final Pattern LITERAL = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(-?\\d+(?:\\.\\d+)?)");
    private static final Pattern DEPRECATED = Pattern.compile("(?i)\\bdeprecated\\b|废弃|弃用");
    private static final Pattern NOTHING = Pattern.compile("[-—–/]*|无");
    private static final Pattern YES = Pattern.compile("(?i)yes|y|true|required|是|必填|[✓✔√✅].?");
    private static final String MODEL = "v-model";

    private final Grid grid;
    private final Kind kind;
    private final Framework framework;
    private final List<Row> members = new ArrayList<>();
    private final List<Row> modelEvents = new ArrayList<>();

    Rows(Grid grid, Kind kind, Framework framework) {
        this.grid = grid;
        this.kind = kind;
        this.framework = framework;
        // In a table of events or methods, a later column named 参数 holds their arguments.
        // In one of props, Parameters after Name holds their types.
        int leading = kind == Kind.PROPS && grid.column(Vocabulary.NAME) == 0 ? 0 : -1;
        int nameColumn = IntStream.of(
                        leading, grid.column(Vocabulary.nameColumn(kind)), grid.column(Vocabulary.NAME), 0)
                .filter(column -> column >= 0)
                .findFirst()
                .orElseThrow();
        grid.lines().forEach(line -> read(line, line.cell(nameColumn)));
    }

    List<Row> members() {
        return members;
    }

    /** The events that {@code v-model} rows imply. */
    List<Row> modelEvents() {
        return modelEvents;
    }

    /** The rows that name a CSS variable, under whatever heading. */
    static List<Row> cssVariables(Grid grid) {
        int nameColumn = Math.max(0, grid.column(Vocabulary.NAME));
        List<Row> rows = new ArrayList<>();
        for (Grid.Line line : grid.lines()) {
            Matcher name = Pattern.compile("--\\w[\\w-]*").matcher(spaced(line.cell(nameColumn)));
            if (name.lookingAt()) {
                rows.add(row(grid, line, line.cell(nameColumn), name.group()));
            }
        }
        return rows;
    }

    private void read(Grid.Line line, Element cell) {
        String text = spaced(cell);
        if (kind == Kind.PROPS && text.startsWith("$")) {
            return;
        }
        List<String> names = Arrays.stream(
                        text.replaceAll("[(（][^()（）]*[)）]", " ").split("[/,、，]", -1))
                .map(part -> NAME.matcher(part.strip()))
                .filter(Matcher::lookingAt)
                .map(name -> name.group(1))
                .toList();
        if (kind == Kind.SLOTS && names.isEmpty() && (NOTHING.matcher(text).matches() || text.startsWith("默认"))) {
            names = List.of(framework == Framework.REACT ? "children" : "default");
        }
        for (String name : names.stream().map(this::normalised).distinct().toList()) {
            Row row = row(grid, line, cell, name);
            members.add(row);
            if (kind == Kind.PROPS && text.contains(MODEL)) {
                String event = framework.modelEvent(name);
                modelEvents.add(
                        new Row(event, "", null, List.of(), null, false, row.since(), row.deprecated(), row.line()));
            }
        }
    }

    private String normalised(String name) {
        if (framework == Framework.REACT) {
            return name;
        }
        if (kind == Kind.PROPS && name.equals(MODEL)) {
            return framework.modelProp();
        }
        return switch (kind) {
            case PROPS -> Names.kebab(name.replaceFirst("^" + MODEL + ":", ""));
            case EVENTS -> Names.event(name);
            default -> name;
        };
    }

    private static Row row(Grid grid, Grid.Line line, Element nameCell, String name) {
        Function<Pattern, String> column =
                header -> line.cell(grid.column(header)).text();
        String description = column.apply(Vocabulary.DESCRIPTION);
        String type = column.apply(Vocabulary.TYPE);
        String initial = column.apply(Vocabulary.DEFAULT);
        Matcher since = Vocabulary.VERSION.matcher(spaced(nameCell) + " " + column.apply(Vocabulary.SINCE));
        boolean required =
                YES.matcher(column.apply(Vocabulary.REQUIRED)).matches() || initial.matches("(?i)required|必填");
        boolean deprecated = !nameCell.select("del, s, strike").isEmpty()
                || DEPRECATED.matcher(nameCell.text()).find()
                || DEPRECATED
                        .matcher(description.replaceFirst("^[^\\p{L}]*已?", ""))
                        .lookingAt();
        return new Row(
                name,
                requireNonNullElse(orNull(description), ""),
                orNull(type),
                values(type, line.cell(grid.column(Vocabulary.VALUES))),
                required ? null : orNull(initial),
                required,
                since.find() ? since.group(1) : null,
                deprecated,
                line.number());
    }

    private static List<String> values(String type, Element options) {
        List<String> literals = literals(type.split("\\|", -1));
        if (!literals.isEmpty()) {
            return literals;
        }
        List<String> listed = options.select("code").isEmpty()
                ? List.of(options.text().split("[\\s,，、/|]+", -1))
                : options.select("code").eachText();
        return listed.stream()
                .filter(value -> orNull(value) != null)
                .map(value -> value.replaceAll("^['\"]|['\"]$", ""))
                .toList();
    }

    private static List<String> literals(String[] alternatives) {
        return Arrays.stream(alternatives)
                .map(part -> LITERAL.matcher(part.strip()))
                .filter(Matcher::matches)
                .map(literal -> IntStream.rangeClosed(1, 3)
                        .mapToObj(literal::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    /** The cell's text with a space around each element, since badges are written with none before them. */
    private static String spaced(Element cell) {
        return cell.nodeStream(TextNode.class)
                .map(TextNode::text)
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static @Nullable String orNull(String text) {
        return NOTHING.matcher(text).matches() ? null : text;
    }
}
