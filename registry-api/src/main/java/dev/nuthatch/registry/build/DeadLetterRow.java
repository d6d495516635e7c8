package dev.nuthatch.registry.build;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A record that a service gave up on. */
@Entity
@Table(name = "dead_letter")
public class DeadLetterRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String origin;
    public String topic;
    public String payload;
    public String reason;
    public @Nullable String library;
    public @Nullable Integer build;
    public Instant createdAt;
}
