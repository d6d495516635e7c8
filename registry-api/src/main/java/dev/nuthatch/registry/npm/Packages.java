package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table of tarballs. An imported one is stored without its name being taken, and is served only if its library owns that. */
@ApplicationScoped
public class Packages implements PanacheRepository<PackageRow> {

    /**
     * Reads one of a bundle's packages, without storing it.
     *
     * @param givenAs the version to serve it under, if its authors built it
     */
    public static PackageRow read(Tree bundle, String folder, @Nullable String givenAs, BlobStore blobs) {
        ObjectNode manifest = Manifests.read(bundle, folder, blobs);
        Manifests.complete(manifest, Manifests.filesOf(bundle, folder));
        if (givenAs == null) {
            // Clients read these from the tarball, and as Nuthatch writes them they would be most of a packument.
            manifest.remove(List.of("exports", "sideEffects", "typesVersions"));
        } else {
            manifest.put("version", givenAs);
        }

        PackageRow row = new PackageRow();
        row.name = manifest.path("name").asText();
        row.version = manifest.path("version").asText();
        row.manifest = Json.text(manifest);
        row.tarball = bundle.hashOf(folder + ".tgz");
        byte[] tarball = blobs.get(row.tarball);
        row.integrity = integrityOf(tarball);
        row.shasum = HexFormat.of().formatHex(Hashes.digest("SHA-1", tarball));
        row.publishedAt = Instant.now();

        return row;
    }

    public static String integrityOf(byte[] tarball) {
        return "sha512-" + Base64.getEncoder().encodeToString(Hashes.digest("SHA-512", tarball));
    }

    /** Oldest first. */
    public List<PackageRow> named(LibraryRow library, String name) {
        return list("name = ?1 and libraryId = ?2 order by id", name, library.id);
    }

    /** By a tarball's file name. */
    Optional<PackageRow> withFile(LibraryRow library, String name, String file) {
        String start = TreePaths.fileName(name) + "-";
        return file.startsWith(start)
                ? at(library, name, TreePaths.withoutExtension(file.substring(start.length())))
                : Optional.empty();
    }

    public Optional<PackageRow> at(LibraryRow library, String name, String version) {
        return find("name = ?1 and version = ?2 and libraryId = ?3", name, version, library.id)
                .firstResultOptional();
    }

    /** In the library that owns the name, or while none does, in each that has imported it. */
    public List<PackageRow> installedAs(String name, String version) {
        return ownerOf(name)
                .map(owner -> at(owner, name, version).stream().toList())
                .orElseGet(() -> list("name = ?1 and version = ?2 order by id", name, version));
    }

    /** One for each of the library's npm names that the version has. */
    List<PackageRow> of(VersionRow version) {
        return list(
                "libraryId = ?1 and version = ?2 order by name", version.libraryId, String.valueOf(version.npmVersion));
    }

    /** The version's own package, and not a variant's. */
    public Optional<PackageRow> main(VersionRow version) {
        return of(version).stream().min(Comparator.comparing(row -> row.id));
    }

    /** The library that first published the name, to which it belongs. */
    public Optional<LibraryRow> ownerOf(String name) {
        return getEntityManager()
                .createQuery(
                        "select l from LibraryRow l join PackageNameRow n on n.libraryId = l.id where n.name = ?1",
                        LibraryRow.class)
                .setParameter(1, name)
                .getResultList()
                .stream()
                .findFirst();
    }

    /** The same, and no other library can take the name until the transaction ends. */
    public Optional<LibraryRow> lockOwnerOf(String name) {
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(hashtext(?1))")
                .setParameter(1, name)
                .getResultList();
        return ownerOf(name);
    }

    /** Stores a tarball, and gives its name to its library if that is free. */
    public void publish(PackageRow row) {
        // Such a version comes only from a build that was running during an upgrade.
        row.sharesRange = row.isPreview() && row.version.startsWith("0.0.0-");
        persist(row);
        if (ownerOf(row.name).isEmpty()) {
            PackageNameRow claim = new PackageNameRow();
            claim.name = row.name;
            claim.libraryId = row.libraryId;
            getEntityManager().persist(claim);
        }
    }

    /** The npm names that a library has published or imported, in order. */
    public List<String> namesIn(LibraryRow library) {
        return getEntityManager()
                .createQuery("select distinct name from PackageRow where libraryId = ?1 order by name", String.class)
                .setParameter(1, library.id)
                .getResultList();
    }

    List<String> names() {
        return getEntityManager()
                .createQuery("select name from PackageNameRow", String.class)
                .getResultList();
    }

    /** Deletes the old tarballs of previews, except those that a dist-tag names. */
    public void deleteFormerPreviews(LibraryRow library, Instant before) {
        delete(
                "libraryId = ?1 and builtFor like 'preview-%' and publishedAt < ?2 and version not in (select v.npmVersion from VersionRow v where v.libraryId = ?1 and v.npmVersion is not null)",
                library.id, before);
    }
}
