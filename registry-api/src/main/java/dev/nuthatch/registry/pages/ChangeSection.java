package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diff.Change;
import dev.nuthatch.registry.web.Amounts;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** API changes of one kind, by component. {@code tone} is the class of its mark, and {@code label} the mark's words. */
record ChangeSection(String heading, String label, String tone, String advice, List<Group> groups) {
    private static final int MOST_UNFOLDED = 20;

    /** {@code component} is empty for what is the whole package's. */
    record Group(String component, List<Note> notes) {}

    /** Without the sections that would be empty. */
    static List<ChangeSection> of(List<Change> changes) {
        return Stream.of(
                        new ChangeSection(
                                "Change your code for these",
                                "Breaking",
                                "major",
                                "",
                                groups(changes, Change::breaking)),
                        new ChangeSection(
                                "Check these by hand",
                                "Not known",
                                "",
                                "One of the packages has these in a form that cannot be read without running it.",
                                groups(changes, change -> change.change() == Change.Type.UNKNOWN)),
                        new ChangeSection(
                                "New",
                                "New",
                                "minor",
                                "",
                                groups(changes, change -> !change.breaking() && change.change() == Change.Type.ADDED)),
                        new ChangeSection(
                                "Other changes",
                                "Changed",
                                "",
                                "No use that is known to have worked is lost. A default that is computed may still behave differently.",
                                groups(
                                        changes,
                                        change -> !change.breaking() && change.change() == Change.Type.CHANGED)))
                .filter(section -> !section.groups().isEmpty())
                .toList();
    }

    String count() {
        return Amounts.count(size(), "change");
    }

    /** Whether release notes show it unfolded. */
    boolean open() {
        return size() <= MOST_UNFOLDED || tone.equals("major");
    }

    private int size() {
        return groups.stream().mapToInt(group -> group.notes().size()).sum();
    }

    private static List<Group> groups(List<Change> changes, Predicate<Change> wanted) {
        return changes.stream()
                .filter(wanted)
                .collect(Collectors.groupingBy(
                        change -> requireNonNullElse(change.component(), ""),
                        TreeMap::new,
                        Collectors.mapping(Note::of, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }
}
