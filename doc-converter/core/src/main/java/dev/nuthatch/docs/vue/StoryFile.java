package dev.nuthatch.docs.vue;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Statement;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A file in Storybook's Component Story Format: the default export describes a component, and each named one is a story.
 *
 * @param title the last part of the default export's {@code title}, or else the file's name
 * @param group the part before that; empty if there is none
 * @param component the name that the default export gives as its {@code component}; empty if there is none
 */
public record StoryFile(String title, String group, String component, String description, List<Story> stories) {
    private static final Pattern NAME = Pattern.compile("(.+)\\.stories\\.m?[jt]sx?");
    private static final Pattern DOC_COMMENT = Pattern.compile("(?s)/\\*\\*((?:(?!\\*/).){0,2000}+)\\*/\\s*+$");

    /** @param description its doc comment, which is Markdown */
    public record Story(String export, String title, String description, String code, int line) {}

    public static boolean isOne(String path) {
        return path.contains(".stories.")
                && NAME.matcher(TreePaths.fileName(path)).matches();
    }

    /** The file's name up to {@code .stories}. */
    public static String stemOf(String path) {
        return NAME.matcher(TreePaths.fileName(path)).replaceFirst("$1");
    }

    /** Throws {@link LibraryException} if the file has a syntax error or passes a limit. */
    public static StoryFile read(String path, String text) {
        Value meta = ScriptValues.defaultExport(path, text);
        ScriptModule module = ScriptModule.parse(path, text);
        List<Statement> statements = Statement.allIn(path, text);
        List<Story> stories = new ArrayList<>();
        for (ScriptModule.Export export : module.exports()) {
            if (!export.typeOnly() && export.from() == null && isStory(export.name(), meta)) {
                String local = String.valueOf(export.original());
                declaration(module, statements, local)
                        .ifPresent(own -> stories.add(story(path, export.name(), local, own, statements)));
            }
        }
        String[] title = meta.get("title").text().orElse(stemOf(path)).split("/", -1);
        String description = module.exports().stream()
                .filter(export -> export.name().equals(ScriptModule.DEFAULT))
                .findFirst()
                .flatMap(export -> declaration(module, statements, String.valueOf(export.original()))
                        .or(() -> statements.stream()
                                .filter(one -> one.line() == export.line())
                                .findFirst()))
                .map(StoryFile::comment)
                .orElse("");
        return new StoryFile(
                title[title.length - 1].strip(),
                title.length > 1 ? title[title.length - 2].strip() : "",
                meta.get("component") instanceof Value.Unknown named
                        ? named.source().split("\\W", 2)[0]
                        : "",
                description,
                stories);
    }

    private static Optional<Statement> declaration(ScriptModule module, List<Statement> statements, String name) {
        return module.binding(name)
                .flatMap(binding -> statements.stream()
                        .filter(one -> one.start() <= binding.statementStart())
                        .reduce((earlier, later) -> later));
    }

    /** Its code includes statements such as {@code Primary.args = …}, as version 2 of the format has them. */
    private static Story story(String path, String export, String local, Statement own, List<Statement> statements) {
        String code = statements.stream()
                .filter(one -> one.equals(own) || one.text().startsWith(local + "."))
                .map(Statement::text)
                .collect(Collectors.joining("\n"));
        String title = ScriptValues.defaultExport(path, own.text() + "\nexport default " + local + ";")
                .get("name")
                .text()
                .orElseGet(() -> Names.pascal(export).replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", " "));
        return new Story(export, title, comment(own), code + "\n", own.line());
    }

    private static boolean isStory(String name, Value meta) {
        return !name.equals(ScriptModule.DEFAULT)
                && !name.startsWith("__")
                && lists(meta.get("includeStories"), name).orElse(true)
                && !lists(meta.get("excludeStories"), name).orElse(false);
    }

    /** Empty if there is no list. Of a regular expression, which could run for ever, only plain words are understood. */
    private static Optional<Boolean> lists(Value list, String name) {
        if (list instanceof Value.Unknown unknown) {
            Matcher plain = Pattern.compile("/(\\^?)(?:\\.\\*)?(\\w+|\\[[\\w-]+])(?:\\.\\*)?(\\$?)/")
                    .matcher(unknown.source());
            return plain.matches() && !plain.group(2).matches("\\[(?!A-Z]|a-z]).*")
                    ? Optional.of(Pattern.compile(plain.group(1) + plain.group(2) + plain.group(3))
                            .matcher(name)
                            .find())
                    : Optional.empty();
        }
        return list instanceof Value.Items items
                ? Optional.of(
                        items.values().stream().anyMatch(item -> item.text().equals(Optional.of(name))))
                : Optional.empty();
    }

    private static String comment(Statement statement) {
        Matcher comment = DOC_COMMENT.matcher(statement.before());
        return comment.find()
                ? comment.group(1).replaceAll("(?m)^[ \\t]*+\\* ?", "").strip()
                : "";
    }
}
