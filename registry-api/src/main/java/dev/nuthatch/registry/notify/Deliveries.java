package dev.nuthatch.registry.notify;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.LibraryRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The table of deliveries, which is both their queue and their log. */
@ApplicationScoped
public class Deliveries implements PanacheRepository<DeliveryRow> {
    /** How many that have ended are kept for each library. */
    static final int KEPT = 200;

    /** An attempt that has not ended by then is taken to have died with its process. */
    private static final Duration LEASE = Courier.TIMEOUT.multipliedBy(4);

    private static final String READY = """
            from DeliveryRow d where d.due <= ?1 and not exists (
                from DeliveryRow e where e.libraryId = d.libraryId and e.channel = d.channel and e.subject = d.subject
                    and e.id < d.id and e.due is not null)""";

    /** One library's forge, or its webhook. */
    record Receiver(long libraryId, DeliveryRow.Channel channel) {}

    private final List<Duration> retryDelays;

    Deliveries(NotifySettings settings) {
        this.retryDelays = settings.retryDelays();
    }

    /** The caller holds the library's lock, so ids are in the order of the commits of their transactions. */
    void add(LibraryRow library, DeliveryRow.Channel channel, Notice notice) {
        DeliveryRow delivery = new DeliveryRow();
        delivery.libraryId = library.id;
        delivery.channel = channel;
        delivery.subject =
                requireNonNullElse(notice.data().commit(), notice.data().version());
        delivery.messageId = "msg_" + UUID.randomUUID();
        delivery.notice = Json.text(notice);
        delivery.state = DeliveryRow.State.PENDING;
        delivery.createdAt = Instant.now();
        delivery.due = delivery.createdAt;
        persist(delivery);
    }

    /** Newest first. */
    List<DeliveryRow> before(LibraryRow library, long id, int most) {
        return find("libraryId = ?1 and id < ?2 order by id desc", library.id, id)
                .range(0, most - 1)
                .list();
    }

    @Transactional
    List<Receiver> waiting() {
        return getEntityManager()
                .createQuery("select distinct d.libraryId, d.channel " + READY, Receiver.class)
                .setParameter(1, Instant.now())
                .getResultList();
    }

    /** Takes the oldest delivery that may be sent now. Of replicas that try at once, one gets it. */
    @Transactional
    Optional<DeliveryRow> claim(Receiver receiver) {
        Instant now = Instant.now();
        Optional<DeliveryRow> next = find(
                        READY + " and d.libraryId = ?2 and d.channel = ?3 order by d.id",
                        now,
                        receiver.libraryId(),
                        receiver.channel())
                .withLock(LockModeType.PESSIMISTIC_WRITE)
                .firstResultOptional();
        next.ifPresent(delivery -> {
            delivery.attempts++;
            delivery.due = now.plus(LEASE);
        });
        return next;
    }

    @Transactional
    void record(DeliveryRow claimed, Attempt attempt) {
        DeliveryRow delivery = findById(claimed.id, LockModeType.PESSIMISTIC_WRITE);
        // Its library was deleted, or its lease ran out and another replica took it.
        if (delivery == null || delivery.attempts != claimed.attempts) {
            return;
        }
        delivery.responseStatus = attempt.responseStatus();
        delivery.problem = attempt.problem();
        if (attempt.state() == DeliveryRow.State.PENDING && delivery.attempts <= retryDelays.size()) {
            Duration delay = retryDelays.get(delivery.attempts - 1);
            delivery.due = Instant.now().plus(delay.compareTo(attempt.leastWait()) < 0 ? attempt.leastWait() : delay);
        } else {
            delivery.end(attempt.problem() == null ? DeliveryRow.State.DELIVERED : DeliveryRow.State.FAILED);
        }
    }

    /** Deletes all but the newest of a library's deliveries that have ended. */
    @Transactional
    void prune(long libraryId) {
        find("libraryId = ?1 and due is null order by id desc", libraryId).range(KEPT, KEPT).list().stream()
                .findFirst()
                .ifPresent(last -> delete("libraryId = ?1 and due is null and id <= ?2", libraryId, last.id));
    }
}
