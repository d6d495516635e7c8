package dev.nuthatch.registry.library;

import dev.nuthatch.registry.web.Problem;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Query;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The table of libraries. */
@ApplicationScoped
public class Libraries implements PanacheRepository<LibraryRow> {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9._-]{0,63}");

    private static final List<String> OWNED_TABLES = List.of(
            "app_usage",
            "component_version",
            "library_version",
            "package_version",
            "package_name",
            "token",
            "tracked_ref",
            "consented_commit",
            "build");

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

    /**
     * For a repository that is found with no row. Nobody has said who may read it, so it is private. Empty if that is
     * because the library was deleted.
     */
    public Optional<LibraryRow> lockOrAdopt(String name) {
        boolean adopted = count("name", name) == 0 && !wasDeleted(name) && create(name);
        Optional<LibraryRow> library = lock(name);
        library.ifPresent(row -> row.restricted |= adopted);
        return library;
    }

    /** Returns false if it exists already. Its builds are numbered on from those of a deleted library of its name. */
    public boolean create(String name) {
        boolean created = execute(
                        "insert into library (name, last_build, created_at) values (?1, 0, now()) on conflict do nothing",
                        name)
                > 0;
        if (created) {
            execute(
                    "update library l set last_build = d.last_build from deleted_library d where l.name = ?1 and d.name = l.name",
                    name);
        }
        return created;
    }

    /** Deletes a locked library and every row that belongs to it. */
    public void erase(LibraryRow library) {
        flush();
        execute(
                "insert into deleted_library values (?1, ?2) on conflict (name) do update set last_build = ?2",
                library.name,
                library.lastBuild);
        execute("delete from dead_letter where library = ?1", library.name);
        execute("delete from outbox where build_id in (select id from build where library_id = ?1)", library.id);
        OWNED_TABLES.forEach(table -> execute("delete from " + table + " where library_id = ?1", library.id));
        delete(library);
        flush();
    }

    private boolean wasDeleted(String name) {
        return !query("select 1 from deleted_library where name = ?1", name)
                .getResultList()
                .isEmpty();
    }

    /** Notes that the admin pushed a commit, which is consent to the npm name in it. */
    public void consentTo(String name, String commit) {
        execute(
                "insert into consented_commit select id, ?2 from library where name = ?1"
                        + " on conflict (library_id, commit_id) do update set created_at = now()",
                name,
                commit);
    }

    public boolean hasConsent(LibraryRow library, String commit) {
        return !query("select 1 from consented_commit where library_id = ?1 and commit_id = ?2", library.id, commit)
                .getResultList()
                .isEmpty();
    }

    private int execute(String sql, Object... values) {
        return query(sql, values).executeUpdate();
    }

    private Query query(String sql, Object... values) {
        Query query = getEntityManager().createNativeQuery(sql);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
