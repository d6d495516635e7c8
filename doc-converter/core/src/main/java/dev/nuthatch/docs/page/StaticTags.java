package dev.nuthatch.docs.page;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.vue.DataTag;
import dev.nuthatch.docs.vue.Lines;
import dev.nuthatch.docs.vue.Tag;
import dev.nuthatch.docs.vue.TagMeaning.Kind;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Entities;

/** Writes the Markdown for component tags that do not run. What cannot be shown is warned of once in a page. */
final class StaticTags {
    /** HTML that only groups its content, and that the sanitiser would show as text. */
    private static final Set<String> GROUPS = Set.of("section", "article", "aside", "header", "footer", "main");

    private static final Map<String, String> CALLOUTS = Map.of(
            "tip", "tip", "success", "tip", "note", "note", "warning", "warning", "danger", "danger", "error",
            "danger");

    private final Rewrite page;
    private final Set<String> warnedOf = new HashSet<>();

    StaticTags(Rewrite page) {
        this.page = page;
    }

    /** VitePress's own, which is part of the Markdown syntax. */
    static boolean isBadge(Tag tag) {
        return tag.name().equals("Badge");
    }

    /** Whether a component is only a link or a piece of code, and so needs no frame. */
    static boolean isInlineHtml(Tag tag) {
        return tag.isComponent() && !tag.standsAlone() && (linkOf(tag).isPresent() || isCode(tag));
    }

    void data(Tag tag, List<DataTag.Row> rows) {
        int attribute = page.text().indexOf('[', tag.start());
        Origin first = page.originOf(attribute);
        page.block(
                tag.start(),
                tag.end(),
                rows.stream()
                        .map(row -> new Piece(row.markdown(), new Origin(first.file(), first.line() + row.offset())))
                        .toList());
    }

    /** Keeps the content of a tag that has its lines to itself. */
    void block(Tag tag, boolean isExpected) {
        boolean isEmpty = tag.content(page.text()).isBlank();
        if (tag.isComponent() && !isBadge(tag) && !isEmpty && tag.name().matches("(?i).*(callout|alert|admonition)")) {
            String kind = CALLOUTS.getOrDefault(tag.attribute("type", "variant").orElse(""), "info");
            unwrap(tag, (":::" + kind + " " + tag.attribute("title").orElse("")).strip(), ":::");
        } else if (tag.isComponent() && !isEmpty && (linkOf(tag).isPresent() || isCode(tag))) {
            inline(tag, Kind.TEXT);
        } else if (GROUPS.contains(tag.name())) {
            unwrap(tag, "", "");
        } else if (tag.isComponent() && !isBadge(tag)) {
            unwrap(tag, "", "");
            if (!isExpected) {
                warn(tag, isEmpty ? "is left out" : "is not run, and only its content is shown");
            }
        }
    }

    /** A frame cannot stand inside a sentence. */
    void inline(Tag tag, Kind kind) {
        boolean isEmpty = tag.content(page.text()).isBlank();
        Optional<String> link = linkOf(tag);
        if (isBadge(tag)) {
            return;
        }
        if (!isEmpty && link.isPresent()) {
            replaceTags(tag, "<a href=\"" + Entities.escape(link.get()).replace("\"", "&quot;") + "\">", "</a>");
        } else if (!isEmpty && isCode(tag)) {
            replaceTags(tag, "<code>", "</code>");
        } else if (kind == Kind.TEXT) {
            replaceTags(tag, "", "");
        } else if (isEmpty || kind == Kind.UNKNOWN) {
            warn(tag, "is inside a sentence or a table, and is shown as text");
        } else {
            replaceTags(tag, "", "");
            warn(tag, "is inside a sentence or a table, and only its content is shown");
        }
    }

    private static Optional<String> linkOf(Tag tag) {
        return tag.attribute("href", "to")
                .filter(target -> Names.kebab(tag.name()).matches("(.*-)?(a|link)"));
    }

    private static boolean isCode(Tag tag) {
        return Names.kebab(tag.name()).matches("(.*-)?code")
                || tag.attribute("code").equals(Optional.of(""));
    }

    private void replaceTags(Tag tag, String opening, String closing) {
        page.inline(tag.start(), tag.contentStart(), opening);
        page.inline(tag.contentEnd(), tag.end(), closing);
    }

    /** The content loses its indent, which would otherwise make it a code block. */
    private void unwrap(Tag tag, String opening, String closing) {
        String text = page.text();
        Lines lines = page.lines();
        page.block(tag.start(), tag.contentStart(), List.of(new Piece(opening, page.originOf(tag.start()))));
        if (tag.contentEnd() < tag.end()) {
            page.block(tag.contentEnd(), tag.end(), List.of(new Piece(closing, page.originOf(tag.end()))));
        }
        if (!text.startsWith("\n ", tag.contentStart()) && !text.startsWith("\n\n ", tag.contentStart())) {
            return;
        }
        int own = page.indentAt(tag.start()).length();
        int extra = tag.content(text)
                        .lines()
                        .skip(1)
                        .filter(line -> !line.isBlank())
                        .mapToInt(line -> line.length() - line.stripLeading().length())
                        .min()
                        .orElse(0)
                - own;
        for (int line = lines.at(tag.contentStart()) + 1; extra > 0 && line <= lines.at(tag.contentEnd()); line++) {
            int start = lines.start(line);
            if (start + extra <= tag.contentEnd() && text.startsWith(" ".repeat(extra), start)) {
                page.inline(start, start + extra, "");
            }
        }
    }

    private void warn(Tag tag, String outcome) {
        if (warnedOf.add(tag.name() + outcome)) {
            page.warn(
                    tag.start(),
                    "unknown-tag",
                    "The component <" + tag.name() + "> " + outcome,
                    outcome.contains("sentence")
                            ? "Put it in backticks if it is meant as text, or on a line of its own to run it."
                            : "Say what it is under \"demos\": { \"tags\": … } in nuthatch.json: the path of a demo, \"live\", \"text\" or \"hide\".");
        }
    }
}
