package dev.nuthatch.cli.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints what a registry answered: as a table, or as it is. */
final class Listing {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--json", description = "Print the registry's answer as JSON.")
    boolean json;

    void table(List<JsonNode> items, String... fields) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(fields)));
        items.forEach(item ->
                rows.add(Stream.of(fields).map(field -> shown(item.path(field))).toList()));
        print(items, rows);
    }

    void fields(JsonNode item) {
        print(
                item,
                item.propertyStream()
                        .map(field -> List.of(field.getKey(), shown(field.getValue())))
                        .toList());
    }

    private void print(Object answer, List<List<String>> rows) {
        PrintWriter out = command.commandLine().getOut();
        if (json) {
            out.print(Json.pretty(answer));
            return;
        }
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        rows.forEach(row -> out.println(IntStream.range(0, widths.length)
                .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
                .collect(Collectors.joining("  "))
                .stripTrailing()));
    }

    private static String shown(JsonNode value) {
        String text = value.isArray()
                ? value.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))
                : value.asText("");
        return text.isEmpty() ? "-" : text.replaceAll("\\p{Cc}", " ");
    }
}
