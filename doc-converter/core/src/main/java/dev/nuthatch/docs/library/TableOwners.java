package dev.nuthatch.docs.library;

import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.PageSource;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.docs.api.FoundTable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides which component an API table describes. */
final class TableOwners {
    private final Map<String, String> exports = new HashMap<>();

    TableOwners(Library library) {
        library.components().forEach(component -> exports.put(Names.folded(component.slug()), component.name()));
    }

    /** Empty for a table about something else, such as {@code Column Props} where no component is called Column. */
    Optional<String> of(FoundTable table, PageSource page) {
        if (!table.subject().isEmpty()) {
            return named(table.subject())
                    .or(() -> named(page.name() + table.subject()))
                    .or(() -> named(table.subject().replaceFirst("^<?[a-z]+-", "")));
        }
        if (page.kind() == PageSource.Kind.GUIDE) {
            return Optional.empty();
        }
        return table.above().stream()
                .flatMap(heading -> named(heading.replaceFirst("(?i) API$", "")).stream())
                .findFirst()
                .or(() -> named(
                        page.kind() == PageSource.Kind.VARIANT ? page.name().replaceFirst("-\\w+$", "") : page.name()));
    }

    /** Takes a heading such as {@code FormItem 表单项} by its English part. */
    private Optional<String> named(String words) {
        return Stream.of(words, words.replaceAll("\\P{ASCII}", ""))
                .map(Names::folded)
                .map(exports::get)
                .filter(Objects::nonNull)
                .findFirst();
    }
}
