package dev.nuthatch.site;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.docs.ApiTable.Kind;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.site.TableOwners.Certainty;
import dev.nuthatch.site.TableOwners.Owned;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Completes a page from the records of the components that it documents. What was written keeps its place and words. */
final class Reference {
    /** Where a new section goes, and the level of its heading. {@code before} is null at the end of the page. */
    private record Place(@Nullable Element before, int level, boolean namesComponent) {}

    private final Draft draft;
    private final String locale;
    private final Records records;
    private final List<Component> documented;
    private final boolean isGenerated;
    private final TableOwners owners;
    private final List<WrittenTable> tables;
    private final List<Owned> owned;
    private final IdentityHashMap<Owned, TableAdditions> additions = new IdentityHashMap<>();

    /**
     * @param documented the components whose every member the page must have, the main one first
     * @param mentioned others that it has tables about. Those only get marks
     */
    Reference(Page page, String locale, Records records, List<Component> documented, List<Component> mentioned) {
        this.draft = new Draft(page, locale);
        this.locale = locale;
        this.records = records;
        this.documented = documented;
        this.isGenerated = page.file().isEmpty();
        this.owners = new TableOwners(
                Stream.concat(documented.stream(), mentioned.stream()).toList());
        this.tables = WrittenTable.in(draft.article());
        this.owned = tables.stream().flatMap(table -> owners.of(table).stream()).toList();
    }

    Page page() {
        Place playground = playgroundPlace();
        Element mark = new Element("div").attr(Playground.PLACE, String.valueOf(playground.level()));
        if (!documented.isEmpty()) {
            Optional.ofNullable(playground.before())
                    .ifPresentOrElse(
                            next -> next.before(mark), () -> draft.article().appendChild(mark));
        }
        for (Owned table : owned) {
            TableAdditions more = new TableAdditions(draft, table.table(), table.kind(), htmlOf(table.component()));
            additions.put(table, more);
            more.mark(MemberTable.of(table.component()).stream()
                    .filter(members -> members.kind() == table.kind())
                    .findFirst()
                    .orElseThrow());
        }
        // A component with no table of its own goes after those that have one.
        documented.stream()
                .sorted(Comparator.comparing(component -> apiTables(component).isEmpty()))
                .forEachOrdered(this::complete);
        return draft.finished();
    }

    private void complete(Component component) {
        Place place = placeFor(component);
        for (MemberTable members : MemberTable.of(component)) {
            List<Owned> written = tablesOf(component, members.kind());
            Set<String> listed = listed(component, members.kind(), written);
            // Adding each name also drops a second spelling of it, as in on-update:value and on-update-value.
            MemberTable missing = members.only(
                    row -> isGenerated || (!isPrivate(members, row) && listed.add(Names.folded(row.name()))));
            if (written.isEmpty() && (!missing.rows().isEmpty() || (isGenerated && missing.incomplete()))) {
                addTable(component, missing, place);
            } else if (!missing.rows().isEmpty()) {
                TableAdditions target = requireNonNull(additions.get(written.get(0)));
                if (!target.add(missing)) {
                    addMarkdown(component.name() + " " + headingOf(missing), missing);
                }
            }
            if (members.kind() == Kind.PROPS && !component.inherits().isEmpty()) {
                addInherits(component, written, place);
            }
        }
    }

    /** One line stands for all the props that come from the DOM. It follows the table of props. */
    private void addInherits(Component component, List<Owned> written, Place place) {
        String start = Resources.word(locale, "inherits").formatted(component.name());
        Element line = new Element("p").text(start);
        component
                .inherits()
                .forEach(name -> line.appendText(line.childrenSize() == 0 ? " " : ", ")
                        .appendElement("code")
                        .text(name));
        if (!written.isEmpty()) {
            draft.blockOf(written.get(0).table().table()).after(line);
        } else if (place.before() != null) {
            place.before().before(line);
        } else {
            draft.article().appendChild(line);
        }
        draft.addMarkdown(Comment.escaped(line.text()));
    }

    /** A Vue component's tag is in kebab-case. */
    private static boolean isReact(Component component) {
        return component.name().equals(component.tag());
    }

    /** Vue 2 exposes all of a component's methods. One that nothing declares or describes would only clutter a written page. */
    private static boolean isPrivate(MemberTable members, MemberTable.Row row) {
        return members.kind() == Kind.METHODS
                && row.type().isEmpty()
                && row.description().text().isEmpty();
    }

    /** The one to add to first. A guess counts only where there is nothing better. */
    private List<Owned> tablesOf(Component component, Kind kind) {
        List<Owned> all = owned.stream()
                .filter(table -> table.component().equals(component) && table.kind() == kind)
                .sorted(Comparator.comparing(Owned::certainty).thenComparing(Owned::shared, Comparator.reverseOrder()))
                .toList();
        return all.stream()
                .filter(table ->
                        table.certainty() != Certainty.GUESSED || all.get(0).certainty() == Certainty.GUESSED)
                .toList();
    }

    /** The folded names of the members that the page has already. */
    private Set<String> listed(Component component, Kind kind, List<Owned> written) {
        Set<String> names = new HashSet<>();
        written.forEach(table -> names.addAll(table.table().names(kind)));
        switch (kind) {
            case PROPS ->
                tablesOf(component, Kind.EVENTS)
                        .forEach(table -> table.table()
                                .names(Kind.EVENTS)
                                .forEach(event -> names.add(
                                        isReact(component) && event.startsWith("on") ? event : "on" + event)));
            case EVENTS ->
                tablesOf(component, Kind.PROPS)
                        .forEach(table -> names.addAll(table.table().impliedEvents()));
            // A family shares one table of them.
            case CSS_VARIABLES ->
                tables.stream()
                        .filter(table -> table.kind().equals(Optional.of(kind)))
                        .forEach(table -> names.addAll(table.names(kind)));
            default -> {}
        }
        return names;
    }

    private void addTable(Component component, MemberTable members, Place place) {
        String id = MemberTable.idOf(members.kind());
        boolean isAlone = documented.size() == 1;
        boolean isPlain = isAlone || !place.namesComponent();
        String named = component.name() + " " + headingOf(members);
        List<Element> blocks = new ArrayList<>();
        if (!members.rows().isEmpty()) {
            blocks.add(htmlOf(component).table(members));
        }
        if (members.incomplete()) {
            blocks.add(new Element("p").text(Resources.word(locale, "incomplete")));
        }
        draft.addSection(
                place.before(),
                place.level(),
                isAlone ? id : Names.folded(component.name()) + "-" + id,
                isPlain ? headingOf(members) : named,
                members.text(),
                blocks);
        addMarkdown(isAlone ? headingOf(members) : named, members);
    }

    private void addMarkdown(String heading, MemberTable members) {
        draft.addMarkdown("## " + Comment.escaped(heading));
        draft.addMarkdown(members.rows().isEmpty() ? "" : new MemberMarkdown(locale).table(members));
        draft.addMarkdown(members.incomplete() ? Resources.word(locale, "incomplete") : "");
    }

    /** Beside the component's other tables, else beside those of the others, else at the end. */
    private Place placeFor(Component component) {
        List<Owned> own = apiTables(component);
        List<Owned> near = own.isEmpty() ? apiTables(null) : own;
        if (near.isEmpty()) {
            return new Place(null, 2, true);
        }
        WrittenTable last = near.get(near.size() - 1).table();
        // A heading such as FormItem, with that component's tables below it. The page's title is no such heading.
        Optional<Component> owner = Optional.of(near.get(near.size() - 1).component());
        Element title = draft.article().selectFirst(Draft.HEADINGS);
        Optional<Element> part = last.headings().stream()
                .filter(heading -> !heading.equals(title) && documented.size() > 1)
                .filter(heading -> owners.named(heading.text()).equals(owner))
                .findFirst();
        int level = Draft.levelOf(last.headings().get(0));
        if (own.isEmpty()) {
            int outer = Math.max(2, part.map(Draft::levelOf).orElse(level));
            return new Place(draft.nextSection(last.table(), outer), outer, true);
        }
        int inner = Math.max(2, Math.min(6, last.title().isPresent() ? level : level + 1));
        return new Place(draft.nextSection(last.table(), inner), inner, part.isEmpty());
    }

    /** Before the section that has the tables, which usually follows the examples; else at the end. */
    private Place playgroundPlace() {
        Place place = new Place(null, 2, false);
        for (Owned first : apiTables(null).stream().limit(1).toList()) {
            Element table = draft.blockOf(first.table().table());
            for (Element heading : first.table().headings()) {
                Element start = draft.blockOf(heading);
                boolean hasExamples = Stream.iterate(
                                start, block -> block != null && !block.equals(table), Element::nextElementSibling)
                        .anyMatch(block -> block.selectFirst("figure, pre") != null);
                if (Draft.levelOf(heading) == 1
                        || start.previousElementSibling() == null
                        || (hasExamples && place.before() != null)) {
                    break;
                }
                place = new Place(start, Draft.levelOf(heading), false);
            }
        }
        return place;
    }

    /** The tables under a heading that are a component's, or with null any's. CSS variables are often listed elsewhere. */
    private List<Owned> apiTables(@Nullable Component component) {
        return owned.stream()
                .filter(table -> component == null || table.component().equals(component))
                .filter(table -> table.kind() != Kind.CSS_VARIABLES
                        && !table.table().headings().isEmpty())
                .toList();
    }

    private MemberHtml htmlOf(Component component) {
        return new MemberHtml(locale, draft.types(), records.namedTypes(component));
    }

    private String headingOf(MemberTable members) {
        return Resources.word(locale, MemberTable.wordOf(members.kind()));
    }
}
