package dev.nuthatch.docs.page;

import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.page.Surroundings.Question;
import dev.nuthatch.docs.vue.DataTag;
import dev.nuthatch.docs.vue.LiveMarkup;
import dev.nuthatch.docs.vue.PageScript;
import dev.nuthatch.docs.vue.Tag;
import dev.nuthatch.docs.vue.TagMeaning;
import dev.nuthatch.docs.vue.TagMeaning.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides what each component tag in a page becomes: a demo, a table, its own content, or a warning. */
final class ComponentTags {
    private static final Pattern CODE_FOLLOWS = Pattern.compile("\\s*+(```|~~~|<<<|:::+\\s*+(details|code-group))");
    /** A heading, a container or a code block, which belongs to the page and never to a demo. */
    private static final Pattern PAGE_SYNTAX = Pattern.compile("\\n *+\\n(#{1,6} |:::|```|\\|)");

    private final Rewrite page;
    private final String text;
    private final Surroundings surroundings;
    private final DemoFiles files;
    private final PageScript script;
    private final StaticTags statics;
    private final @Nullable ReactMarkup react;
    private final Map<String, TagMeaning> meanings = new HashMap<>();
    /** The parts of the text that run, by their indexes. */
    private final BitSet live = new BitSet();

    ComponentTags(
            Rewrite page, Surroundings surroundings, DemoFiles files, PageScript script, @Nullable ReactMarkup react) {
        this.react = react;
        this.page = page;
        this.text = page.text();
        this.surroundings = surroundings;
        this.files = files;
        this.script = script;
        this.statics = new StaticTags(page);
    }

    void rewrite(List<Tag> tags) {
        for (int i = 0; i < tags.size(); i++) {
            Tag tag = tags.get(i);
            if (!tag.standsAlone()) {
                inSentence(tag);
            } else if (!isReactMarkup(tag) && !showsFile(tag) && !showsData(tag)) {
                if (!runs(tag)) {
                    asText(tag);
                    continue;
                }
                // Tags with no empty line between them are one demo, as a row of buttons is.
                while (i + 1 < tags.size() && joins(tags.get(i), tags.get(i + 1))) {
                    i++;
                }
                run(tag.start(), tags.get(i).end());
            }
        }
    }

    boolean hasDemos() {
        return !live.isEmpty();
    }

    boolean isLive(int index) {
        return live.get(index);
    }

    /** If so, it is rewritten. What the settings say of a tag comes first. */
    private boolean isReactMarkup(Tag tag) {
        return react != null
                && !List.of(Kind.HIDDEN, Kind.TEXT, Kind.DEMO_FILE)
                        .contains(meaning(tag).kind())
                && react.rewrite(tag);
    }

    private TagMeaning meaning(Tag tag) {
        if (!tag.isComponent() || StaticTags.isBadge(tag) || tag.is("ClientOnly")) {
            return TagMeaning.of(Kind.UNKNOWN);
        }
        return script.defines(tag.name())
                ? TagMeaning.of(Kind.LIVE)
                : meanings.computeIfAbsent(
                        tag.name(),
                        name -> surroundings
                                .ask(Question.TAG, name)
                                .map(TagMeaning::fromAnswer)
                                .orElse(TagMeaning.of(Kind.UNKNOWN)));
    }

    private boolean runs(Tag tag) {
        Kind kind = meaning(tag).kind();
        boolean mayRun = switch (kind) {
            case PREFIXED, THEME_DEMO -> true;
            case THEME ->
                tag.isNamedForDemos() && (holdsLive(tag) || tag.content(text).isBlank());
            case UNKNOWN ->
                (!tag.isComponent() || tag.is("ClientOnly"))
                        && ((script.exists() && tag.hasDirectives()) || holdsLive(tag));
            default -> false;
        };
        return kind == Kind.LIVE
                || (mayRun
                        && !PAGE_SYNTAX
                                .matcher(text)
                                .region(tag.contentStart(), tag.contentEnd())
                                .find());
    }

    private boolean holdsLive(Tag tag) {
        return tag.children().stream().anyMatch(child -> !StaticTags.isInlineHtml(child) && runs(child));
    }

    private boolean joins(Tag first, Tag next) {
        return next.start() - first.end() < 200
                && text.substring(first.end(), next.start()).matches("[ \\t]*+(\\n[ \\t>]*+)?")
                && next.standsAlone()
                && runs(next)
                && script.componentFile(next).isEmpty();
    }

    private void run(int start, int end) {
        String indent = page.indentAt(start);
        String written = text.substring(start, end)
                .lines()
                .map(line ->
                        line.startsWith(indent) ? line.substring(indent.length()) : line.replaceFirst("^[ >]*+$", ""))
                .collect(Collectors.joining("\n"));
        Origin place = page.originOf(start);
        live.set(start, end);
        Piece demo = react == null
                ? Demos.container(script.around(LiveMarkup.of(written)), "vue", place, Demos.Placed.markup(place))
                : Demos.container(written, "tsx", place, new Demos.Placed(null, place.line(), true));
        page.block(start, end, List.of(demo));
    }

    private boolean showsData(Tag tag) {
        Kind kind = meaning(tag).kind();
        boolean mayBeData = tag.isComponent()
                && !tag.isNamedForDemos()
                && tag.content(text).isBlank()
                && List.of(Kind.THEME, Kind.THEME_DEMO, Kind.UNKNOWN, Kind.TEXT).contains(kind);
        Optional<List<DataTag.Row>> rows = mayBeData ? DataTag.rows(tag) : Optional.empty();
        rows.ifPresent(all -> statics.data(tag, all));
        return rows.isPresent();
    }

    private boolean showsFile(Tag outer) {
        Tag tag = outer;
        // A theme's box around a demo, for which the site has its own.
        while (tag.attributes().isEmpty()
                && tag.children().size() == 1
                && (tag.is("ClientOnly")
                        || (tag.isNamedForDemos() && meaning(tag).kind() != Kind.LIVE))
                && tag.content(text).strip().length()
                        == tag.children().get(0).end() - tag.children().get(0).start()) {
            tag = tag.children().get(0);
        }
        Origin place = page.originOf(outer.start());
        Optional<String> path = fileOf(tag, place.file());
        if (path.isPresent()) {
            List<Piece> pieces = new ArrayList<>();
            tag.attribute("title").ifPresent(title -> pieces.add(new Piece("**" + title.strip() + "**\n", place)));
            tag.attribute("description", "desc").ifPresent(words -> pieces.add(new Piece(words + "\n", place)));
            if (!tag.content(text).isBlank()) {
                pieces.add(new Piece(tag.content(text).stripIndent().strip() + "\n", place));
            }
            boolean codeFollows = CODE_FOLLOWS
                    .matcher(text)
                    .region(outer.end(), text.length())
                    .lookingAt();
            pieces.addAll(files.show(path.get(), place, codeFollows, 4));
            live.set(outer.start(), outer.end());
            page.block(outer.start(), outer.end(), pieces);
        }
        return path.isPresent();
    }

    private Optional<String> fileOf(Tag tag, String from) {
        TagMeaning meaning = meaning(tag);
        if (meaning.kind() == Kind.DEMO_FILE) {
            return DemoFiles.filled(meaning.paths(), tag).stream()
                    .filter(files::exists)
                    .findFirst();
        }
        if (meaning.kind() == Kind.LIVE) {
            return script.componentFile(tag)
                    .filter(file ->
                            tag.attributes().isEmpty() && tag.content(text).isBlank())
                    .flatMap(file -> files.imported(file, from));
        }
        if (meaning.kind() == Kind.HIDDEN
                || !(tag.isNamedForDemos() || tag.name().equals("code"))) {
            return Optional.empty();
        }
        return tag.attribute("src", "path", "vue", "file", "name")
                .flatMap(written -> files.listed(written, from).or(() -> byName(tag, written)));
    }

    private Optional<String> byName(Tag tag, String name) {
        List<String> found = files.named(name);
        if (found.size() > 1) {
            page.warn(
                    tag.start(),
                    "guessed-demo",
                    "Several files fit the name in <" + tag.name() + ">, and "
                            + found.get(0).replace(name, "{name}") + " is shown",
                    "Choose in nuthatch.json, as in \"demos\": { \"tags\": { \"%s\": \"%s\" } }."
                            .formatted(tag.name(), found.get(0).replace(name, "{name}")));
        }
        return found.stream().findFirst();
    }

    private void asText(Tag tag) {
        TagMeaning meaning = meaning(tag);
        if (meaning.kind() == Kind.HIDDEN) {
            page.block(tag.start(), tag.end(), List.of());
            return;
        }
        if (meaning.kind() == Kind.DEMO_FILE) {
            page.warn(
                    tag.start(),
                    "broken-include",
                    "There is no demo " + String.join(" or ", DemoFiles.filled(meaning.paths(), tag)),
                    "Check the tag against \"tags\" in nuthatch.json.");
        }
        boolean isExpected = meaning.kind() == Kind.TEXT || meaning.kind() == Kind.DEMO_FILE || tag.is("ClientOnly");
        statics.block(tag, isExpected);
        rewrite(tag.children());
    }

    private void inSentence(Tag tag) {
        if (isReactMarkup(tag)) {
            return;
        }
        Kind kind = meaning(tag).kind();
        if (kind == Kind.HIDDEN) {
            page.inline(tag.start(), tag.end(), "");
            return;
        }
        if (tag.isComponent()) {
            statics.inline(tag, kind);
        }
        tag.children().forEach(this::inSentence);
    }
}
