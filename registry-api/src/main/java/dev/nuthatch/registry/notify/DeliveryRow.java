package dev.nuthatch.registry.notify;

import com.fasterxml.jackson.annotation.JsonValue;
import dev.nuthatch.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One commit status or webhook, with the result of its last attempt. */
@Entity
@Table(name = "delivery")
public class DeliveryRow {
    public enum Channel {
        STATUS,
        WEBHOOK;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum State {
        PENDING,
        DELIVERED,
        FAILED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;

    @Enumerated(EnumType.STRING)
    public Channel channel;

    /** The commit, or else the version. Deliveries that share it are sent in order. */
    public String subject;

    public String messageId;
    public String notice;

    @Enumerated(EnumType.STRING)
    public State state;

    public int attempts;

    /** When it is next to be tried. During an attempt, when that attempt counts as lost. Null once it has ended. */
    public @Nullable Instant due;

    public @Nullable Integer responseStatus;
    public @Nullable String problem;
    public Instant createdAt;
    public @Nullable Instant finishedAt;

    Notice readNotice() {
        return Json.read(notice, Notice.class);
    }

    void end(State outcome) {
        state = outcome;
        due = null;
        finishedAt = Instant.now();
    }
}
