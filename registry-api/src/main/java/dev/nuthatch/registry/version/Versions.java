package dev.nuthatch.registry.version;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The table of releases and previews. */
@ApplicationScoped
public class Versions implements PanacheRepository<VersionRow> {
    /** Above every sort key. */
    public static final String TOP = "~";

    /** Takes {@code latest} too. */
    public Optional<VersionRow> named(LibraryRow library, String name) {
        return name.equals(VersionName.LATEST)
                ? latest(library)
                : find("libraryId = ?1 and name = ?2", library.id, name).firstResultOptional();
    }

    public VersionRow require(LibraryRow library, String name) {
        return named(library, name)
                .orElseThrow(() -> Problem.notFound(
                        name.equals(VersionName.LATEST)
                                ? library.name + " has no release yet"
                                : library.name + " has no version '" + name + "'"));
    }

    /** The one that was given the dist-tag {@code latest}; else the highest stable release; else the highest prerelease. */
    public Optional<VersionRow> latest(LibraryRow library) {
        return Optional.ofNullable(library.packageName)
                .map(name -> library.readDistTags(name).get(VersionName.LATEST))
                .flatMap(tagged -> named(library, tagged))
                .or(() -> below(library, TOP));
    }

    /** What users would upgrade to a version from: the highest stable release below it, or else the highest prerelease. All are below a preview. */
    public Optional<VersionRow> baseline(LibraryRow library, VersionName version) {
        return below(library, version.isPreview() ? TOP : version.sortKey());
    }

    private Optional<VersionRow> below(LibraryRow library, String sortKey) {
        return find("libraryId = ?1 and sortKey < ?2 and stable order by sortKey desc", library.id, sortKey)
                .<VersionRow>firstResultOptional()
                .or(() -> releaseBelow(library, sortKey));
    }

    public Optional<VersionRow> stableAbove(LibraryRow library, String sortKey) {
        return find("libraryId = ?1 and sortKey > ?2 and stable order by sortKey", library.id, sortKey)
                .firstResultOptional();
    }

    /** The message of each deprecated release. */
    public Map<String, String> deprecations(LibraryRow library) {
        return list("libraryId = ?1 and deprecation is not null", library.id).stream()
                .collect(Collectors.toMap(row -> row.name, row -> String.valueOf(row.deprecation)));
    }

    /** What to show of a library when no version is named. */
    public Optional<VersionRow> current(LibraryRow library) {
        return latest(library)
                .or(() -> named(library, "preview-main"))
                .or(() -> previews(library).stream().findFirst());
    }

    /** Highest first. */
    public List<VersionRow> releasesBelow(LibraryRow library, String sortKey, int most) {
        return find("libraryId = ?1 and sortKey < ?2 order by sortKey desc", library.id, sortKey)
                .range(0, most - 1)
                .list();
    }

    /** The release just below another, even if it is a prerelease. */
    public Optional<VersionRow> releaseBelow(LibraryRow library, String sortKey) {
        return releasesBelow(library, sortKey, 1).stream().findFirst();
    }

    /** What a version's notes start from: for a prerelease the release just below, and otherwise its {@link #baseline}. */
    public Optional<VersionRow> previous(LibraryRow library, VersionRow version) {
        return version.sortKey != null && !version.stable
                ? releaseBelow(library, version.sortKey)
                : baseline(library, new VersionName(version.name));
    }

    /** Releases, the one that was published last first. */
    public List<VersionRow> lastPublished(LibraryRow library, int most) {
        return find("libraryId = ?1 and sortKey is not null order by publishedAt desc, sortKey desc", library.id)
                .range(0, most - 1)
                .list();
    }

    public long countReleases(LibraryRow library) {
        return count("libraryId = ?1 and sortKey is not null", library.id);
    }

    public Optional<VersionRow> releaseAbove(VersionRow release) {
        return find("libraryId = ?1 and sortKey > ?2 order by sortKey", release.libraryId, release.sortKey)
                .firstResultOptional();
    }

    public List<VersionRow> previews(LibraryRow library) {
        return list("libraryId = ?1 and sortKey is null order by name", library.id);
    }

    /** Releases, highest first, and then previews. */
    public List<String> names(LibraryRow library) {
        return getEntityManager()
                .createQuery(
                        "select name from VersionRow where libraryId = ?1 order by sortKey desc nulls last, name",
                        String.class)
                .setParameter(1, library.id)
                .getResultList();
    }

    /** The same, without the previews that have no package to compare. */
    public List<String> namesWithPackage(LibraryRow library) {
        List<String> names = new ArrayList<>(names(library));
        previews(library).stream().filter(row -> row.bundleTree == null).forEach(row -> names.remove(row.name));
        return names;
    }

    /** Points a version at a build's pages, creating it if need be. */
    public VersionRow showDocs(LibraryRow library, VersionName name, @Nullable String commit, String docsTree) {
        VersionRow version = named(library, name.text()).orElseGet(VersionRow::new);
        version.libraryId = library.id;
        version.name = name.text();
        version.sortKey = name.isPreview() ? null : name.sortKey();
        version.stable = name.isStable();
        version.commitId = commit;
        version.docsTree = docsTree;
        version.publishedAt = Instant.now();
        persist(version);
        return version;
    }
}
