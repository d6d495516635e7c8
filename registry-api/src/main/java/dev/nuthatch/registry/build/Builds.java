package dev.nuthatch.registry.build;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.Problem;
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

    /** By a number as it is written in a URL. */
    public BuildRow require(LibraryRow library, String number) {
        int wanted = Paging.number(number, "A build's number");
        return numbered(library, wanted)
                .orElseThrow(() -> Problem.notFound(library.name + " has no build " + number
                        + (wanted > 0 && wanted <= library.lastBuild ? " any more" : "")));
    }

    /** Whether no later build has its ref. */
    public boolean isLastOfItsRef(BuildRow build) {
        return count("libraryId = ?1 and version = ?2 and number > ?3", build.libraryId, build.version, build.number)
                == 0;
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

    /** The id of the first build of its ref, which no other ref of any library has. */
    long firstOfItsRef(BuildRow build) {
        if (build.ref == null) {
            return build.id;
        }
        return getEntityManager()
                .createQuery(
                        "select min(id) from BuildRow where libraryId = ?1 and version = ?2 and ref = ?3", Long.class)
                .setParameter(1, build.libraryId)
                .setParameter(2, build.version)
                .setParameter(3, build.ref)
                .getSingleResult();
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
