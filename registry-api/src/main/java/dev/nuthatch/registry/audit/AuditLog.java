package dev.nuthatch.registry.audit;

import dev.nuthatch.registry.setup.DatabaseAway;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The audit log. A route writes to it through {@code Caller.audit}, which knows who is asking. */
@ApplicationScoped
public class AuditLog implements PanacheRepository<AuditRow> {
    /** The actor of what the registry does by itself, such as fetching a remote. */
    public static final String REGISTRY = "registry";

    private static final int LONGEST_TEXT = 2000;

    private final AuditSettings settings;

    AuditLog(AuditSettings settings) {
        this.settings = settings;
    }

    /** Joins the running transaction, if there is one, so a change and its entry commit together. Never give a secret. */
    @Transactional
    public void record(String actor, Action action, @Nullable String library, String detail) {
        AuditRow row = new AuditRow();
        row.at = Instant.now();
        row.actor = oneLine(actor);
        row.action = action.id();
        row.library = library;
        row.detail = oneLine(detail);
        persist(row);
    }

    /** The detail of an entry for a version's deprecation. With no message, it is taken back. */
    public static String deprecation(String version, @Nullable String message) {
        return version + (message == null ? " is no longer deprecated" : ": " + message);
    }

    /** Newest first. An empty {@code library} or {@code action} matches all. */
    public List<AuditRow> before(long id, String library, String action, int most) {
        return find(
                        "id < ?1 and (?2 = '' or library = ?2) and (?3 = '' or action = ?3) order by id desc",
                        id,
                        library,
                        action)
                .range(0, most - 1)
                .list();
    }

    @Scheduled(every = "1h", delayed = "10m", skipExecutionIf = DatabaseAway.class)
    @Transactional
    public void expire() {
        delete("at < ?1", Instant.now().minus(settings.life()));
    }

    /** Users' text must not be able to pass for a further entry where the log is printed. */
    private static String oneLine(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_TEXT
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_TEXT)) + "…";
    }
}
