package dev.nuthatch.registry.build;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.report.Hits;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;

/** The table of whom each build would hit. This names apps and their files, so give it only to those who may write. */
@Singleton
public class BuildHits {
    private final EntityManager database;

    BuildHits(EntityManager database) {
        this.database = database;
    }

    /** Empty if the build broke nothing, did not reach the gate, or came when no app had reported. */
    public Optional<Hits> of(BuildRow build) {
        List<?> rows = database.createNativeQuery("select hits from build_hits where build_id = ?1")
                .setParameter(1, build.id)
                .getResultList();
        return rows.stream().findFirst().map(json -> Json.read((String) json, Hits.class));
    }

    void store(BuildRow build, Hits hits) {
        database.createNativeQuery("insert into build_hits values (?1, ?2)")
                .setParameter(1, build.id)
                .setParameter(2, Json.text(hits))
                .executeUpdate();
    }
}
