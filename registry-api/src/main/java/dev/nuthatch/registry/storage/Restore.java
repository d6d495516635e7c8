package dev.nuthatch.registry.storage;

import dev.nuthatch.common.backup.BackupFile;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.registry.push.GitRepositories;
import dev.nuthatch.registry.push.Head;
import dev.nuthatch.registry.setup.RegistrySettings;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URISyntaxException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.eclipse.jgit.lib.NullProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportBundleStream;
import org.eclipse.jgit.transport.URIish;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/**
 * Loads a backup into a new database, in the transaction of the migration that brings it to the backup's schema. The
 * later migrations then treat it like any other data, and a database that is in use is never touched.
 */
@Singleton
public class Restore implements FlywayConfigurationCustomizer, Callback {
    private static final Logger LOG = Logger.getLogger(Restore.class);

    private final RegistrySettings settings;
    private final BlobStore blobs;
    private final GitRepositories repositories;
    private boolean loaded;

    Restore(RegistrySettings settings, BlobStore blobs, GitRepositories repositories) {
        this.settings = settings;
        this.blobs = blobs;
        this.repositories = repositories;
    }

    @Override
    public void customize(FluentConfiguration flyway) {
        settings.restoreFrom().ifPresent(file -> flyway.callbacks(this));
    }

    @Override
    public boolean supports(Event event, Context context) {
        return event == Event.AFTER_EACH_MIGRATE || event == Event.AFTER_MIGRATE;
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return true;
    }

    @Override
    public String getCallbackName() {
        return "restore";
    }

    @Override
    public void handle(Event event, Context context) {
        try (BackupFile backup = new BackupFile(settings.restoreFrom().orElseThrow())) {
            if (event == Event.AFTER_MIGRATE) {
                if (!loaded) {
                    throw new IllegalStateException(
                            "Nothing was restored: the database is not new, or the backup is from a newer Nuthatch. Unset NUTHATCH_RESTORE_FROM to start without it");
                }
            } else if (context.getMigrationInfo()
                    .getVersion()
                    .getVersion()
                    .equals(backup.contents().schema())) {
                loadFiles(backup);
                loadTables(backup, context.getConnection());
                loaded = true;
                LOG.info("The backup is restored");
            }
        } catch (IOException | SQLException | URISyntaxException e) {
            throw new IllegalStateException("The backup could not be restored: " + e.getMessage(), e);
        }
    }

    private void loadFiles(BackupFile backup) throws IOException, URISyntaxException {
        backup.names(BackupFile.BLOBS).parallelStream().forEach(hash -> blobs.put(backup.blob(hash)));
        for (String library : backup.names(BackupFile.GIT)) {
            try (Repository repository = repositories.openOrCreate(library);
                    Transport bundle = new TransportBundleStream(
                            repository, new URIish(library), backup.open(BackupFile.GIT + library))) {
                bundle.fetch(NullProgressMonitor.INSTANCE, List.of(new RefSpec("+refs/*:refs/*")));
                Head.update(repository, null);
            }
        }
    }

    private static void loadTables(BackupFile backup, Connection connection) throws IOException, SQLException {
        try (Statement statement = connection.createStatement()) {
            for (String table : backup.contents().tables()) {
                String quoted = statement.enquoteIdentifier(table, true);
                connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + quoted + " from stdin", backup.open(BackupFile.TABLES + table));
            }
            statement.execute("""
                    do $$ declare t text; begin
                        for t in select table_name from information_schema.columns where table_schema = current_schema() and is_identity = 'YES' loop
                            execute format('select setval(pg_get_serial_sequence(%L, ''id''), max(id)) from %I', t, t);
                        end loop;
                    end $$""");
            // Their events were in the Kafka that is gone, so they are overdue, and will be sent again.
            statement.execute(
                    "update build set deadline = now(), retries = 0 where finished_at is null and not exists (select from outbox where build_id = build.id)");
        }
    }
}
