package dev.nuthatch.registry.library;

import dev.nuthatch.registry.web.Problem;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.regex.Pattern;

/** The table of libraries. */
@ApplicationScoped
public class Libraries implements PanacheRepository<LibraryRow> {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");

    private final Changes changes;

    Libraries(Changes changes) {
        this.changes = changes;
    }

    /** Returns the name if a library can have it. It is then safe in a path and in a URL. */
    public static String validName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Problem.badRequest(
                    "A library's name has up to 64 lower-case letters, digits, dots, hyphens and underscores, and starts with a letter or digit");
        }
        return name;
    }

    public Optional<LibraryRow> named(String name) {
        return find("name", name).firstResultOptional();
    }

    public static Problem missing(String name) {
        return Problem.notFound("There is no library '" + name + "'. If it is private, give a token for it");
    }

    /** Holds the library until the transaction ends. Whatever changes it or its versions must call this first. */
    public Optional<LibraryRow> lock(String name) {
        changes.begin();
        getEntityManager().createNativeQuery("notify " + Changes.CHANNEL).executeUpdate();
        return find("name", name).withLock(LockModeType.PESSIMISTIC_WRITE).singleResultOptional();
    }

    /** For a repository that is found with no row. Nobody has said who may read it, so it is private. */
    public LibraryRow lockOrAdopt(String name) {
        boolean adopted = count("name", name) == 0 && create(name);
        LibraryRow library = lock(name).orElseThrow();
        library.restricted |= adopted;
        return library;
    }

    /** Returns false if it exists already. */
    public boolean create(String name) {
        return getEntityManager()
                        .createNativeQuery(
                                "insert into library (name, last_build, created_at) values (?1, 0, now()) on conflict do nothing")
                        .setParameter(1, name)
                        .executeUpdate()
                > 0;
    }
}
