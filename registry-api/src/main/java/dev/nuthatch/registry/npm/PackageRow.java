package dev.nuthatch.registry.npm;

import dev.nuthatch.common.text.TreePaths;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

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

    String fileName() {
        return TreePaths.fileName(name) + "-" + version + ".tgz";
    }
}
