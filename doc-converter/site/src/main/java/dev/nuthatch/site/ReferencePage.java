package dev.nuthatch.site;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.Page;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The start of a generated page: the component's title, description and import. {@link Reference} adds the rest. */
final class ReferencePage {
    private ReferencePage() {}

    /** @param importLine may be empty */
    static Page of(Component component, String importLine, String locale) {
        String title = component.title();
        Comment description = new Comment(component.description());
        boolean isBare = component.inherits().isEmpty()
                && MemberTable.of(component).stream()
                        .allMatch(table -> table.rows().isEmpty() && !table.incomplete());
        String remark = isBare ? Resources.word(locale, "noMembers") : "";
        return new Page(
                title,
                description.summary(),
                "",
                Resources.render(
                        "reference",
                        Map.of(
                                "title",
                                title,
                                "about",
                                description.html(),
                                "importLine",
                                importLine,
                                "remark",
                                remark)),
                List.of(new Page.Section(1, "", title, description.text())),
                Stream.of(
                                "# " + Comment.escaped(title),
                                description.markdown(),
                                importLine.isEmpty() ? "" : "```js\n" + importLine + "\n```",
                                remark)
                        .filter(block -> !block.isEmpty())
                        .collect(Collectors.joining("\n\n")));
    }
}
