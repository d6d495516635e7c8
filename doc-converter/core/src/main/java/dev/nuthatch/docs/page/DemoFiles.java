package dev.nuthatch.docs.page;

import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.page.Surroundings.Question;
import dev.nuthatch.docs.vue.Lines;
import dev.nuthatch.docs.vue.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the demo files that a page names, and writes the Markdown that shows each. */
final class DemoFiles {
    /** A custom block in which a demo has its own title and description. */
    private static final Pattern DESCRIPTION =
            Pattern.compile("(?ms)^<(markdown|docs)(?: lang=\"md\")?>\\n(.*?)^</\\1>\\s*+");

    private static final Pattern ATTRIBUTE = Pattern.compile("\\{([\\w-]++)}");

    private final Surroundings surroundings;
    private final Findings findings;
    private final DemoLanguage language;

    DemoFiles(Surroundings surroundings, Findings findings, DemoLanguage language) {
        this.language = language;
        this.surroundings = surroundings;
        this.findings = findings;
    }

    /** A path as an import has it: relative to the file, or after {@code @/} or {@code /}, to the docs folder. */
    Optional<String> imported(String written, String from) {
        Stream<Optional<String>> paths = written.matches("@?/.*")
                ? Stream.of(
                        surroundings
                                .ask(Question.DOCS_FOLDER, "")
                                .flatMap(docs -> TreePaths.resolve(docs, written.replaceFirst("@?/", ""))),
                        TreePaths.resolve("", written.replaceFirst("@?/", "")))
                : Stream.of(TreePaths.resolve(TreePaths.parent(from), written));
        return paths.flatMap(Optional::stream).filter(this::exists).findFirst();
    }

    /** The same, where the name may also lack an ending such as {@code .vue}, {@code .demo.vue} or {@code .tsx}. */
    Optional<String> listed(String written, String from) {
        return language.pathsFor(written).stream()
                .flatMap(path -> imported(path, from).stream())
                .findFirst();
    }

    /** The docs' single-file components whose path ends in this name, or that are the index of a folder that has it. */
    List<String> named(String name) {
        return surroundings.ask(Question.DEMOS_NAMED, name.replaceFirst("\\.(vue|[jt]sx)$", "")).stream()
                .flatMap(String::lines)
                .toList();
    }

    /** The paths that the settings give for a tag, with its attributes filled in. */
    static List<String> filled(List<String> patterns, Tag tag) {
        return patterns.stream()
                .map(pattern -> ATTRIBUTE
                        .matcher(pattern)
                        .replaceAll(name -> Matcher.quoteReplacement(
                                tag.attribute(name.group(1)).orElse(name.group()))))
                .flatMap(path -> TreePaths.resolve("", path).stream())
                .toList();
    }

    boolean exists(String path) {
        return surroundings.ask(Question.FILE_HASH, path).isPresent();
    }

    /** @param level that of the heading which the demo's own title becomes */
    List<Piece> show(String path, Origin place, boolean folded, int level) {
        DecodedText decoded = surroundings.read(path);
        findings.add(decoded.notice());
        String source = decoded.text();
        List<Piece> pieces = new ArrayList<>();
        Matcher own = DESCRIPTION.matcher(source);
        if (own.find()) {
            pieces.add(new Piece(
                    own.group(2).replaceFirst("(?m)\\A(\\s*+)#++ ", "$1" + "#".repeat(level) + " "),
                    new Origin(path, new Lines(source).at(own.start(2)) + 1)));
            source = own.replaceFirst("");
        }
        pieces.add(Demos.container(
                source, language.labelFor(TreePaths.extension(path)), place, Demos.Placed.file(path, folded)));
        return pieces;
    }
}
