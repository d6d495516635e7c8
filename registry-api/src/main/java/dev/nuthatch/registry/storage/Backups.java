package dev.nuthatch.registry.storage;

import dev.nuthatch.common.backup.BackupFile;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.StoredSecrets;
import dev.nuthatch.registry.push.GitRepositories;
import jakarta.inject.Singleton;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.BundleWriter;
import org.postgresql.PGConnection;

/**
 * Writes a {@link BackupFile} while the service runs. The database is read first, at one moment. Git is read after it
 * and so can only be ahead, which is what a restored registry catches up with by itself.
 */
@Singleton
class Backups {
    /** Those that others refer to come first. */
    private static final String TABLES = """
            select tablename from pg_tables where schemaname = current_schema() and tablename <> 'flyway_schema_history'
            order by array_position(array['library', 'build', 'library_version']::name[], tablename), tablename""";

    private final DataSource database;
    private final BlobStore blobs;
    private final GitRepositories repositories;
    private final StoredSecrets secrets;

    Backups(DataSource database, BlobStore blobs, GitRepositories repositories, StoredSecrets secrets) {
        this.database = database;
        this.blobs = blobs;
        this.repositories = repositories;
        this.secrets = secrets;
    }

    /** After a fault the zip is left without its end, so that nothing takes it for a whole one. */
    void write(OutputStream out) throws IOException {
        // A replica with no key may have stored a secret since this one started.
        secrets.encryptAll();
        ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
        Set<String> live;
        List<String> libraries;
        try (Snapshot snapshot = new Snapshot(database)) {
            List<String> tables = snapshot.column(TABLES);
            String schema = snapshot.column(
                            "select version from flyway_schema_history order by installed_rank desc limit 1")
                    .get(0);
            live = snapshot.liveBlobs(blobs::getTree);
            libraries = snapshot.column("select name from library");
            zip.putNextEntry(new ZipEntry(BackupFile.CONTENTS));
            zip.write(Json.bytes(new BackupFile.Contents(BackupFile.FORMAT, schema, tables, live.size())));
            for (String table : tables) {
                zip.putNextEntry(new ZipEntry(BackupFile.TABLES + table));
                snapshot.connection()
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyOut("copy " + table + " to stdout", zip);
            }
        } catch (SQLException e) {
            throw new IOException("The database could not be read", e);
        }
        for (String library : libraries) {
            if (repositories.exists(library)) {
                writeRepository(library, zip);
            }
        }
        for (String hash : live) {
            zip.putNextEntry(new ZipEntry(BackupFile.BLOBS + hash));
            zip.write(blobs.get(hash));
        }
        zip.close();
    }

    private void writeRepository(String library, ZipOutputStream zip) throws IOException {
        try (Repository repository = repositories.openOrCreate(library)) {
            List<Ref> refs = repository.getRefDatabase().getRefsByPrefix(Constants.R_REFS);
            if (!refs.isEmpty()) {
                BundleWriter bundle = new BundleWriter(repository);
                refs.forEach(bundle::include);
                zip.putNextEntry(new ZipEntry(BackupFile.GIT + library));
                bundle.writeBundle(NullProgressMonitor.INSTANCE, zip);
            }
        }
    }
}
