package dev.nuthatch.infra.postgres;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** A PostgreSQL server on loopback, whose data stays in a folder and which asks for a password. */
public final class LocalPostgres implements AutoCloseable {
    public static final String USER = "postgres";

    private static final Duration FIRST_PATIENCE = Duration.ofSeconds(20);
    private static final Duration MOST_PATIENCE = Duration.ofMinutes(30);
    /** A start fails while the processes of a killed server are still ending. */
    private static final int MOST_FAILED_STARTS = 3;

    private static final Duration POLL = Duration.ofMillis(100);
    private static final String PASSWORDS_ONLY = "host all all 127.0.0.1/32 scram-sha-256\n";

    private final EmbeddedPostgres server;
    private final Path data;

    private LocalPostgres(EmbeddedPostgres server, Path data) {
        this.server = server;
        this.data = data;
    }

    /**
     * Starts the server, creating its data on first use. The caller must be the only user of the folder.
     *
     * @param binaries where the server's programs are unpacked
     * @param password letters and digits, the same on every start
     */
    public static LocalPostgres start(Path data, Path binaries, Path log, int port, String password)
            throws IOException {
        Duration patience = FIRST_PATIENCE;
        for (int failures = 0; ; ) {
            try {
                return startWithin(patience, data, binaries, log, port, password);
            } catch (IOException | IllegalStateException e) {
                // A server that runs and does not answer yet is only slow, as it is when it recovers from a crash.
                boolean slow = processOf(data).isPresent()
                        || ProcessHandle.current()
                                .children()
                                .anyMatch(child ->
                                        child.info().command().orElse("").endsWith("pg_ctl"));
                patience = slow ? patience.multipliedBy(3) : patience;
                if (slow ? patience.compareTo(MOST_PATIENCE) > 0 : ++failures == MOST_FAILED_STARTS) {
                    stopServer(data);
                    throw e;
                }
            }
        }
    }

    private static LocalPostgres startWithin(
            Duration patience, Path data, Path binaries, Path log, int port, String password) throws IOException {
        stopServer(data);
        // A start that failed keeps its lock on this file.
        Files.deleteIfExists(data.resolve("epg-lock"));
        ProcessBuilder.Redirect toLog = ProcessBuilder.Redirect.appendTo(log.toFile());
        EmbeddedPostgres server = EmbeddedPostgres.builder()
                .setDataDirectory(data)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(Files.createDirectories(binaries).toFile())
                .setPort(port)
                .setPGStartupWait(patience)
                .setOutputRedirector(toLog)
                .setErrorRedirector(toLog)
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                // The library is made for tests, and turns these two off.
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "''")
                .setServerConfig("max_connections", "100")
                .start();
        LocalPostgres postgres = new LocalPostgres(server, data);
        try {
            postgres.requirePassword(password);
        } catch (SQLException | IOException e) {
            server.close();
            throw new IOException("PostgreSQL started but could not be set up: " + e.getMessage(), e);
        }
        return postgres;
    }

    public static String jdbcUrl(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }

    /** The server's main process, while it runs. */
    public Optional<ProcessHandle> process() throws IOException {
        return processOf(data);
    }

    @Override
    public void close() throws IOException {
        server.close();
        // That waits for only five seconds.
        stopServer(data);
    }

    private void requirePassword(String password) throws SQLException, IOException {
        Path rules = data.resolve("pg_hba.conf");
        if (!Files.readString(rules).equals(PASSWORDS_ONLY)) {
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("alter user " + USER + " password " + statement.enquoteLiteral(password));
                Files.writeString(rules, PASSWORDS_ONLY);
                statement.execute("select pg_reload_conf()");
            }
        }
    }

    /** Ends a server that runs on the data, such as one whose launcher was killed. One that takes too long is killed, and recovers at its next start. */
    private static void stopServer(Path data) throws IOException {
        Optional<ProcessHandle> running = processOf(data);
        if (running.isPresent()) {
            running.get().destroy();
            if (!ends(data, FIRST_PATIENCE)) {
                List<ProcessHandle> helpers = running.get().descendants().toList();
                running.get().destroyForcibly();
                helpers.forEach(ProcessHandle::destroyForcibly);
                ends(data, MOST_PATIENCE);
            }
        }
        // After a reboot the number in the file may be another program's, and the server would refuse to start.
        if (processOf(data).isEmpty()) {
            Files.deleteIfExists(data.resolve("postmaster.pid"));
        }
    }

    private static boolean ends(Path data, Duration patience) throws IOException {
        Instant deadline = Instant.now().plus(patience);
        while (processOf(data).isPresent() && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(POLL.toNanos());
        }
        return processOf(data).isEmpty();
    }

    private static Optional<ProcessHandle> processOf(Path data) throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(data.resolve("postmaster.pid"));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
        return lines.stream()
                .limit(1)
                .filter(line -> line.matches("\\d+"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .filter(process -> process.info()
                        .commandLine()
                        .filter(command -> command.contains("postgres") && command.contains(data.toString()))
                        .isPresent())
                .findFirst();
    }
}
