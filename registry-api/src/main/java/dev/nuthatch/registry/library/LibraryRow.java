package dev.nuthatch.registry.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityListeners;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A library. Its row is locked by every transaction that changes its builds or versions, which puts those in order. */
@Entity
@EntityListeners(EncryptOnWrite.class)
@Table(name = "library")
public class LibraryRow {
    /** What becomes of a release that breaks its users without saying so in its version. */
    public enum Gate {
        WARN,
        REJECT
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public String name;
    public @Nullable String packageName;
    public int lastBuild;
    public Instant createdAt;

    /** Whether it is private. */
    public boolean restricted;

    @Enumerated(EnumType.STRING)
    public Gate gate;

    public @Nullable String remoteUrl;

    /** This and the other secrets are ciphertext once they are stored. {@link LibrarySecret} reads them. */
    public @Nullable String remoteCredential;

    public @Nullable String webhookSecret;
    public int pollSeconds;
    public @Nullable Instant fetchDue;
    public @Nullable Instant fetchedAt;
    public @Nullable String fetchProblem;

    /** Where commit statuses go, if anywhere. {@link ForgeRepository} completes these from the remote. */
    @Enumerated(EnumType.STRING)
    public @Nullable Forge forge;

    public @Nullable String forgeApiUrl;
    public @Nullable String forgeRepository;
    public @Nullable String forgeToken;

    /** Where the outgoing webhook goes, if anywhere. */
    public @Nullable String notifyUrl;

    public @Nullable String notifySecret;

    /** The registry's URL when the admin last changed the settings. Notifications link to it if no public URL is configured. */
    public @Nullable String adminUrl;

    /** JSON: the npm names that the admin lets it take, whatever the upstream registry has. */
    public String allowedPackages;

    /** JSON: for each npm name, the dist-tags that were set. */
    public String distTags;

    /** The upstream package whose new versions are imported, if there is one. */
    public @Nullable String followedPackage;

    public @Nullable String followedRange;
    public @Nullable Instant followDue;
    public @Nullable String followProblem;

    public List<String> readAllowedPackages() {
        return List.of(Json.read(allowedPackages, String[].class));
    }

    /** Tag to version. The map is the caller's to change. */
    public Map<String, String> readDistTags(String npmName) {
        return Json.texts(Json.read(distTags, JsonNode.class).path(npmName));
    }

    public void writeDistTags(String npmName, Map<String, String> tags) {
        distTags = Json.text(Json.read(distTags, ObjectNode.class).putPOJO(npmName, tags));
    }
}
