package dev.nuthatch.registry.usage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.PackageRow;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** The table of reports. They are in the database and not in the blob store, so what is removed is gone at once. */
@ApplicationScoped
public class Reports implements PanacheRepository<UsageRow> {
    List<UsageRow> of(LibraryRow library) {
        return list("libraryId = ?1 order by app, packageName", library.id);
    }

    /** Empty if the report has been replaced or removed since its row was read. */
    Optional<Inventory> inventoryOf(UsageRow row) {
        List<?> found = getEntityManager()
                .createNativeQuery("select inventory from app_usage where id = ?1")
                .setParameter(1, row.id)
                .getResultList();
        return found.stream().findFirst().map(json -> Json.read((String) json, Inventory.class));
    }

    void add(String app, PackageRow installed, Inventory inventory) {
        byte[] json = Json.bytes(inventory);
        getEntityManager()
                .createNativeQuery("""
                        insert into app_usage (library_id, app, package_name, npm_version, built_for, inventory, hash, reported_at)
                        values (?1, ?2, ?3, ?4, ?5, ?6, ?7, now())""")
                .setParameter(1, installed.libraryId)
                .setParameter(2, app)
                .setParameter(3, installed.name)
                .setParameter(4, installed.version)
                .setParameter(5, installed.builtFor)
                .setParameter(6, new String(json, UTF_8))
                .setParameter(7, Hashes.of(json))
                .executeUpdate();
    }

    /** Returns false if the app has no report. */
    boolean remove(LibraryRow library, String app) {
        return delete("libraryId = ?1 and app = ?2", library.id, app) > 0;
    }
}
