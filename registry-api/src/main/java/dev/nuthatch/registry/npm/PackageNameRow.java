package dev.nuthatch.registry.npm;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** An npm name, and the library that first published it. */
@Entity
@Table(name = "package_name")
public class PackageNameRow {
    @Id
    public String name;

    public long libraryId;
}
