package dev.nuthatch.registry.npm;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.version.VersionName;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One tarball. It never changes. */
@Entity
@Table(name = "package_version")
public class PackageRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;
    public String name;
    public String version;
    public String builtFor;
    public String manifest;
    public String tarball;
    public String integrity;
    public String shasum;
    public Instant publishedAt;

    /** A preview's message. A release's is on its version. */
    public @Nullable String deprecation;

    /** Whether the range that an app saved for another branch's preview matches this one, as those of {@code 0.0.0} can. */
    public boolean sharesRange;

    boolean isPreview() {
        return new VersionName(builtFor).isPreview();
    }

    String fileName() {
        return TreePaths.fileName(name) + "-" + version + ".tgz";
    }
}
