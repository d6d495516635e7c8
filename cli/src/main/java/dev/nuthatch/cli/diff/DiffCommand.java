package dev.nuthatch.cli.diff;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code nuthatch diff}. */
@Command(
        name = "diff",
        description = "Compare the APIs of two packages, with no server. Exits with 1 if something breaks.",
        footer = "%nExample: nuthatch diff vant@4.9.0 vant@4.9.24 --format markdown")
public final class DiffCommand implements Callable<Integer> {
    private static final List<Section> SECTIONS = List.of(
            new Section("Breaking", Change::breaking),
            new Section("Check by hand", change -> change.change() == Change.Type.UNKNOWN),
            new Section("New", change -> !change.breaking() && change.change() == Change.Type.ADDED),
            new Section("Other changes", change -> !change.breaking() && change.change() == Change.Type.CHANGED));

    enum Format {
        TEXT,
        JSON,
        MARKDOWN
    }

    /** As the REST API answers. */
    record Comparison(String from, String to, @JsonUnwrapped ApiDiff diff) {}

    private record Section(String heading, Predicate<Change> has) {}

    @Spec
    CommandSpec command;

    @Parameters(
            arity = "2",
            paramLabel = "SPEC",
            description = "The earlier and the later: name@version, a tarball, or a build's output folder.")
    List<String> specs = List.of();

    @Option(names = "--format", paramLabel = "text|json|markdown", description = "Default: text")
    Format format = Format.TEXT;

    @Mixin
    SourceOptions sources;

    @Override
    public Integer call() throws IOException {
        specs.forEach(spec -> SourceOptions.requireSpec(command.commandLine(), spec));
        try (PackageReader reader = new PackageReader(
                sources.downloads(Path.of("")), command.commandLine().getErr())) {
            PackageReader.Read from = reader.read(specs.get(0));
            PackageReader.Read to = reader.read(specs.get(1));
            ApiDiff diff = ApiDiff.between(from.api(), to.api());
            command.commandLine()
                    .getOut()
                    .print(
                            format == Format.JSON
                                    ? Json.pretty(new Comparison(from.version(), to.version(), diff))
                                    : forPeople(from, to, diff));
            return diff.breaking().isEmpty() ? 0 : 1;
        }
    }

    private String forPeople(PackageReader.Read from, PackageReader.Read to, ApiDiff diff) {
        boolean markdown = format == Format.MARKDOWN;
        String later = (from.name().equals(to.name()) ? "" : to.name() + " ") + to.version();
        StringBuilder text = new StringBuilder(
                markdown
                        ? "# `%s %s` to `%s`\n".formatted(from.name(), from.version(), later)
                        : "%s %s to %s\n".formatted(from.name(), from.version(), later));
        for (Section section : SECTIONS) {
            List<Change> changes = diff.changes().stream().filter(section.has).toList();
            if (!changes.isEmpty()) {
                text.append(markdown ? "\n## %s\n\n".formatted(section.heading) : "\n%s:\n".formatted(section.heading));
                changes.forEach(change -> text.append(markdown ? "- " + item(change) : "  " + line(change.describe()))
                        .append('\n'));
            }
        }
        return text
                + "\nChanges of API: %d, of which breaking: %d. The bump that they call for: %s\n"
                        .formatted(
                                diff.changes().size(),
                                diff.breaking().size(),
                                diff.bump().label());
    }

    /** A package's words stay inside code spans, where Markdown takes them as text. */
    private static String item(Change change) {
        String owner = change.kind().equals("component") ? "" : requireNonNullElse(change.component(), "");
        return line((owner.isEmpty() ? "" : "`" + owner.replace('`', '\'') + "`: ") + change.sentence());
    }

    private static String line(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
