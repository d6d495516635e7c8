package dev.nuthatch.registry.build;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.LibraryRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Events are written here in the transaction that causes them, so that neither exists without the other. */
@ApplicationScoped
public class Outbox implements PanacheRepository<OutboxRow> {
    // A library's releases go one at a time, so that a push of all its tags leaves room for other libraries.
    private static final String READY = """
            select o from OutboxRow o left join BuildRow b on b.id = o.buildId
            where b.id is null or b.preview or b.status <> QUEUED or not exists (
                select 1 from BuildRow ahead
                where ahead.libraryId = b.libraryId and ahead.finishedAt is null and not ahead.preview and ahead.number < b.number)
            order by o.id""";

    void add(String topic, BuildRow build, Event event) {
        build.deadline = null;
        insert(topic, build.id, event);
    }

    /** Takes back a build's request if it is still here, and tells the worker in case it is not. */
    void cancel(String topic, LibraryRow library, BuildRow build) {
        // The build's row is written first, as in sent.
        flush();
        delete("buildId", build.id);
        insert(topic, null, Event.Cancel.of(library.name, build.number));
    }

    void insert(String topic, @Nullable Long buildId, Event event) {
        OutboxRow row = new OutboxRow();
        row.buildId = buildId;
        row.topic = topic;
        row.library = event.library();
        row.payload = Json.text(event);
        persist(row);
    }

    @Transactional
    Optional<OutboxRow> next() {
        return find(READY).firstResultOptional();
    }

    @Transactional
    void sent(OutboxRow row, Instant deadline) {
        // The build comes first, as in every transaction that has both, so that two cannot wait for each other.
        getEntityManager()
                .createQuery(
                        "update BuildRow set deadline = ?2, status = case when status = ?3 then ?4 else status end where id = ?1")
                .setParameter(1, row.buildId)
                .setParameter(2, deadline)
                .setParameter(3, BuildStatus.QUEUED)
                .setParameter(4, BuildStatus.CONVERTING)
                .executeUpdate();
        delete("id", row.id);
    }
}
