package dev.nuthatch.cli.up;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.infra.postgres.LocalPostgres;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stack's PostgreSQL. */
final class Database {
    private final DataFolder data;
    private final int port;
    private @Nullable LocalPostgres server;
    private boolean stopped;

    Database(DataFolder data, int port) {
        this.data = data;
        this.port = port;
    }

    /** For registry-api. */
    Map<String, String> settings() throws IOException {
        return Map.of(
                "QUARKUS_DATASOURCE_JDBC_URL",
                LocalPostgres.jdbcUrl(port),
                // On a slow machine the first connections time out, and registry-api would exit.
                "QUARKUS_FLYWAY_CONNECT_RETRIES",
                "60",
                "QUARKUS_FLYWAY_CONNECT_RETRIES_INTERVAL",
                "5s",
                "QUARKUS_DATASOURCE_USERNAME",
                LocalPostgres.USER,
                "QUARKUS_DATASOURCE_PASSWORD",
                data.secret("postgres-password"));
    }

    synchronized boolean hasDied() throws IOException {
        return !stopped && (server == null || server.process().isEmpty());
    }

    synchronized void start() throws IOException {
        release();
        try {
            if (!stopped) {
                server = LocalPostgres.start(
                        data.root().resolve("postgres"),
                        Folders.cache().resolve("postgres"),
                        data.log("postgres"),
                        port,
                        data.secret("postgres-password"));
            }
        } catch (IOException | IllegalStateException e) {
            throw new Failure("PostgreSQL did not start ("
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse("") + "). See " + data.log("postgres"));
        }
    }

    synchronized void stop() throws IOException {
        stopped = true;
        release();
    }

    private void release() throws IOException {
        LocalPostgres running = server;
        server = null;
        if (running != null) {
            running.close();
        }
    }
}
