package dev.nuthatch.registry.component;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of components by version. */
@ApplicationScoped
public class Components implements PanacheRepository<ComponentRow> {
    private static final int LONGEST_NAME = 200;

    /** Replaces a version's components with those of a bundle. A push changes few of a preview's, and only those are written. */
    public void replace(VersionRow version, LibraryApi api) {
        Map<String, ComponentRow> former = of(version).stream().collect(Collectors.toMap(row -> row.name, row -> row));
        for (int position = 0; position < api.components().size(); position++) {
            Component component = api.components().get(position);
            ComponentRow row =
                    Optional.ofNullable(former.remove(component.name())).orElseGet(Components::withNoHistory);
            row.versionId = version.id;
            row.libraryId = version.libraryId;
            row.version = version.name;
            row.sortKey = version.sortKey;
            row.position = position;
            row.name = component.name();
            row.tag = storable(component
                    .tag()
                    .substring(0, Math.min(LONGEST_NAME, component.tag().length())));
            row.folder = component.folder();
            row.fingerprint = requireNonNull(api.fingerprints().get(component.name()));

            row.record = Json.text(component);
            row.searchText = searchable(searchText(component));

            persist(row);
        }
        former.values().forEach(this::delete);
    }

    private static ComponentRow withNoHistory() {
        ComponentRow row = new ComponentRow();
        row.propsSince = "{}";
        row.bump = Bump.NONE;
        return row;
    }

    /** In the library's own order. */
    public List<ComponentRow> of(VersionRow version) {
        return list("versionId = ?1 order by position", version.id);
    }

    public List<ComponentRow> after(VersionRow version, int position, int most) {
        return find("versionId = ?1 and position > ?2 order by position", version.id, position)
                .range(0, most - 1)
                .list();
    }

    /** By its export, its tag or its folder. */
    public Optional<ComponentRow> named(VersionRow version, String name) {
        return find(
                        "versionId = ?1 and ?2 in (name, tag, folder) order by case when name = ?2 then 0 else 1 end, position",
                        version.id,
                        name)
                .firstResultOptional();
    }

    /** The export of a component that some release has, though the latest may not. */
    public Optional<String> releasedName(LibraryRow library, String name) {
        return find(
                        "libraryId = ?1 and addedIn = version and ?2 in (name, tag, folder) order by sortKey desc",
                        library.id,
                        name)
                .<ComponentRow>firstResultOptional()
                .map(row -> row.name);
    }

    /** A component that some preview has. */
    public Optional<ComponentRow> inPreview(LibraryRow library, String name) {
        return find(
                        "libraryId = ?1 and sortKey is null and ?2 in (name, tag, folder) order by version",
                        library.id,
                        name)
                .firstResultOptional();
    }

    /** The releases that added or changed it, highest first. */
    public List<ComponentRow> changesBelow(LibraryRow library, String name, String sortKey, int most) {
        return find(
                        "libraryId = ?1 and name = ?2 and bump <> NONE and sortKey < ?3 order by sortKey desc",
                        library.id,
                        name,
                        sortKey)
                .range(0, most - 1)
                .list();
    }

    /** Its row in each release after which it was removed. */
    public List<ComponentRow> lastBeforeRemovals(LibraryRow library, String name) {
        return list("libraryId = ?1 and name = ?2 and removedIn is not null", library.id, name);
    }

    /** Those of the versions' components that have every word, the best matches of the name first. */
    public List<ComponentRow> search(List<Long> versionIds, List<String> words, int skipped, int most) {
        Map<String, Object> values = new HashMap<>(Map.of("versions", versionIds, "name", String.join("", words)));
        StringBuilder query = new StringBuilder("versionId in :versions");
        for (int i = 0; i < words.size(); i++) {
            query.append(" and locate(:word").append(i).append(", searchText) > 0");
            values.put("word" + i, words.get(i));
        }
        query.append(
                " order by case when :name in (lower(name), tag) then 0 when locate(:name, lower(name)) > 0 then 1 else 2 end, libraryId, position");
        return find(query.toString(), values).range(skipped, skipped + most - 1).list();
    }

    private static String searchText(Component component) {
        Stream<String> props = component.props().stream()
                .flatMap(prop -> Stream.of(prop.name(), Names.camel(prop.name()), prop.description()));
        Stream<String> members = Stream.concat(component.events().stream(), component.slots().stream())
                .flatMap(member -> Stream.of(member.name(), member.description()));
        return Stream.of(
                        Stream.of(
                                component.name(),
                                component.tag(),
                                component.folder(),
                                component.title(),
                                component.category(),
                                component.description()),
                        props,
                        members)
                .flatMap(words -> words)
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
    }

    /** One form for both cases, and for the full-width letters and spaces that an input method gives. */
    public static String searchable(String text) {
        return storable(Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT));
    }

    private static String storable(String text) {
        return text.replace('\0', ' ');
    }
}
