package dev.nuthatch.registry.library;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A library. Its row is locked by every transaction that changes its builds or versions, which puts those in order. */
@Entity
@Table(name = "library")
public class LibraryRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String name;
    public @Nullable String packageName;
    public int lastBuild;
    public Instant createdAt;
}
