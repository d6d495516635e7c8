package dev.nuthatch.registry.version;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A release, or a branch's preview. */
@Entity
@Table(name = "library_version")
public class VersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;
    public String name;
    public @Nullable String sortKey;
    public boolean stable;
    public @Nullable String commitId;
    public String docsTree;
    public @Nullable String bundleTree;
    public @Nullable String npmVersion;
    public Instant publishedAt;
    public @Nullable String deprecation;

    /** How often the build of Nuthatch in {@code rereadCode} has failed to read its records again, and why it last did. */
    public int rereadFailures;

    public @Nullable String rereadCode;
    public @Nullable String rereadProblem;

    public boolean isRelease() {
        return sortKey != null;
    }
}
