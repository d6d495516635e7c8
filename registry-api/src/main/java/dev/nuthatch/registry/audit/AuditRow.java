package dev.nuthatch.registry.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One entry of the audit log. */
@Entity
@Table(name = "audit_entry")
public class AuditRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public Instant at;
    public String actor;

    /** The id of an {@link Action}. */
    public String action;

    public @Nullable String library;
    public String detail;
}
