package dev.nuthatch.registry.usage;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** An app's last report on one package, without its inventory, which is large. {@link Reports} reads that. */
@Entity
@Table(name = "app_usage")
public class UsageRow {
    @Id
    public long id;

    public long libraryId;
    public String app;
    public String packageName;
    public String npmVersion;
    public String builtFor;
    public String hash;
    public Instant reportedAt;
}
