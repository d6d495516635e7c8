package dev.nuthatch.registry.storage;

import dev.nuthatch.registry.library.Libraries;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** Deletes the rows that pushes leave behind. Build numbers come from the library's row, and so never repeat. */
@Singleton
class OldRows {
    private static final String BUILDS = """
            with placed as (
                select id,
                       -- Its id is in the npm version of every preview of its branch.
                       id = min(id) over (partition by version, ref) as first_of_ref,
                       -- Only this one can be retried.
                       id = max(id) over (partition by version) as last_of_version,
                       bool_or(finished_at is null or finished_at >= ?2) over (partition by version) as in_use
                from build where library_id = ?1)
            delete from build b using placed
            where b.id = placed.id and b.finished_at < ?2
              -- The next push has most of its files.
              and b.number <> (select last_build from library where id = ?1)
              and not exists (select from outbox where build_id = b.id)
              and case
                  -- A release's own build is its claim on the version, and a followed package's failures are counted.
                  when not b.preview then b.status <> 'SUCCEEDED' and b.origin <> 'IMPORT' and not last_of_version
                  when exists (select from package_version p where p.library_id = ?1 and p.built_for = b.version
                               and p.version like '%.' || b.number) then false
                  when first_of_ref or last_of_version then not (
                      in_use
                      or exists (select from tracked_ref r where r.library_id = ?1 and r.name = b.ref)
                      or exists (select from library_version v where v.library_id = ?1 and v.name = b.version)
                      or exists (select from package_version p where p.library_id = ?1 and p.built_for = b.version))
                  else true end""";

    private static final String CONSENTS = """
            delete from consented_commit c
            where library_id = ?1 and created_at < ?2
              and not exists (select from tracked_ref r where r.library_id = ?1 and r.commit_id = c.commit_id)
              and not exists (select from build b where b.library_id = ?1 and b.commit_id = c.commit_id)""";

    private final Libraries libraries;
    private final EntityManager database;

    OldRows(Libraries libraries, EntityManager database) {
        this.libraries = libraries;
        this.database = database;
    }

    /** Gives how many builds went. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    int deleteOf(String name, Instant before) {
        return libraries
                .lock(name)
                .map(library -> {
                    int builds = delete(BUILDS, library.id, before);
                    delete(CONSENTS, library.id, before);
                    return builds;
                })
                .orElse(0);
    }

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    void deleteDeadLetters(Instant before) {
        database.createQuery("delete from DeadLetterRow where createdAt < ?1")
                .setParameter(1, before)
                .executeUpdate();
    }

    private int delete(String sql, long library, Instant before) {
        return database.createNativeQuery(sql)
                .setParameter(1, library)
                .setParameter(2, before)
                .executeUpdate();
    }
}
