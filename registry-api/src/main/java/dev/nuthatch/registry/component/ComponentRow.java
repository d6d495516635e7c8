package dev.nuthatch.registry.component;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.Bump;
import dev.nuthatch.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A component at one version. */
@Entity
@Table(name = "component_version")
public class ComponentRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long versionId;
    public long libraryId;
    public String version;
    public @Nullable String sortKey;
    public int position;
    public String name;
    public String tag;
    public String folder;
    public String fingerprint;
    public String record;
    public String searchText;
    public @Nullable String addedIn;
    public @Nullable String changedIn;

    @Enumerated(EnumType.STRING)
    public Bump bump;

    public @Nullable String removedIn;
    public String propsSince;

    public Component component() {
        return Json.read(record, Component.class).withHistory(addedIn, changedIn, readPropsSince());
    }

    Map<String, String> readPropsSince() {
        return Json.texts(Json.read(propsSince, JsonNode.class));
    }
}
