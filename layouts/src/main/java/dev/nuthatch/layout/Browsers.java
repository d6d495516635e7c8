package dev.nuthatch.layout;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A library's browserslist queries. */
final class Browsers {
    /** These make browserslist run a module or read a file. */
    private static final Pattern REACHES_OUT = Pattern.compile("(?i)\\bextends\\b|\\bstats\\b|browserslist config");

    /** The worker reads such a package as syntax. */
    private static final Pattern SHARED = Pattern.compile("extends [@\\w][\\w./-]*");

    private Browsers() {}

    /** From {@code package.json} or {@code .browserslistrc}; those for production, if it has environments. */
    static List<String> of(SourceTree source, Manifest manifest) {
        JsonNode field = manifest.file().root().path("browserslist");
        JsonNode listed = field.isObject() ? field.path("production") : field;
        List<String> queries = new ArrayList<>(
                listed.isTextual()
                        ? List.of(listed.asText())
                        : listed.valueStream().map(JsonNode::asText).toList());
        String file = Stream.of(TreePaths.join(manifest.folder(), ".browserslistrc"), ".browserslistrc")
                .filter(source::has)
                .findFirst()
                .orElse(null);
        if (queries.isEmpty() && file != null) {
            boolean applies = true;
            for (String line : source.text(file)
                    .lines()
                    .map(text -> text.replaceFirst("#.*", "").strip())
                    .filter(text -> !text.isEmpty())
                    .toList()) {
                if (line.startsWith("[")) {
                    applies = line.contains("production");
                } else if (applies) {
                    queries.add(line);
                }
            }
        }
        queries.stream()
                .filter(query -> REACHES_OUT.matcher(query).find()
                        && !SHARED.matcher(query).matches())
                .findFirst()
                .ifPresent(query -> {
                    Diagnostic refusal = Diagnostic.error(
                                    "invalid-browsers",
                                    "The query '" + query + "' needs a file or a module to be loaded")
                            .withHint("Write the browsers out.");
                    throw new LibraryException(
                            listed.isMissingNode() && file != null
                                    ? refusal.at(file, 1)
                                    : manifest.file().locate("/browserslist", refusal));
                });
        return queries;
    }
}
