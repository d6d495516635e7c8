package dev.nuthatch.registry.build;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;

/** An event that is committed and not yet in Kafka. */
@Entity
@Table(name = "outbox")
public class OutboxRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    /** Null if the event cancels its build, or belongs to none. */
    public @Nullable Long buildId;

    public String topic;
    public String library;
    public String payload;
}
