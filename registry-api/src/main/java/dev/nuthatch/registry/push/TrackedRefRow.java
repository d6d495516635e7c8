package dev.nuthatch.registry.push;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** A ref as it was when it was last acted on. */
@Entity
@Table(name = "tracked_ref")
public class TrackedRefRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;
    public String name;
    public String commitId;
}
