package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** The table of tarballs. */
@ApplicationScoped
public class Packages implements PanacheRepository<PackageRow> {

    /** Reads one of a bundle's packages, without storing it. */
    public static PackageRow read(Tree bundle, String folder, BlobStore blobs) {
        ObjectNode manifest = blobs.getJson(bundle.hashOf(folder + "/package.json"), ObjectNode.class);
        // Clients read these from the tarball, and they would be most of a packument.
        manifest.remove(List.of("exports", "sideEffects", "typesVersions"));
        PackageRow row = new PackageRow();
        row.name = manifest.path("name").asText();
        row.version = manifest.path("version").asText();
        row.manifest = Json.text(manifest);
        row.tarball = bundle.hashOf(folder + ".tgz");
        byte[] tarball = blobs.get(row.tarball);
        row.integrity = "sha512-" + Base64.getEncoder().encodeToString(Hashes.digest("SHA-512", tarball));
        row.shasum = HexFormat.of().formatHex(Hashes.digest("SHA-1", tarball));
        row.publishedAt = Instant.now();
        return row;
    }

    /** Oldest first. */
    public List<PackageRow> named(String name) {
        return list("name = ?1 order by id", name);
    }

    /** The library that first published the name, to which it belongs. No other can take it until the transaction ends. */
    public Optional<Long> ownerOf(String name) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext(?1))")
                .setParameter(1, name)
                .getResultList();
        return find("name", name).<PackageRow>firstResultOptional().map(row -> row.libraryId);
    }
}
