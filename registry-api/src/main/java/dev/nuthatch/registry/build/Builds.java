package dev.nuthatch.registry.build;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The table of builds. */
@ApplicationScoped
public class Builds implements PanacheRepository<BuildRow> {

    public Optional<BuildRow> numbered(LibraryRow library, int number) {
        return find("libraryId = ?1 and number = ?2", library.id, number).firstResultOptional();
    }

    public List<BuildRow> numbered(LibraryRow library, Collection<Integer> numbers) {
        return list("libraryId = ?1 and number in ?2 order by number", library.id, numbers);
    }

    /** Newest first. */
    public List<BuildRow> before(LibraryRow library, int number, int most) {
        return find("libraryId = ?1 and number < ?2 order by number desc", library.id, number)
                .range(0, most - 1)
                .list();
    }

    public List<BuildRow> unfinished(LibraryRow library, VersionName version) {
        return list("libraryId = ?1 and version = ?2 and finishedAt is null", library.id, version.text());
    }

    public long countUnfinished(LibraryRow library) {
        return count("libraryId = ?1 and finishedAt is null", library.id);
    }

    /** The build that has published a release, or is about to. */
    public Optional<BuildRow> claimOn(LibraryRow library, VersionName release) {
        return find(
                        "libraryId = ?1 and version = ?2 and status not in (FAILED, SUPERSEDED)",
                        library.id,
                        release.text())
                .firstResultOptional();
    }
}
