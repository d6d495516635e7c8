package dev.nuthatch.registry.library;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/** Tells whether any library has changed since some moment: here at once, and on another replica as soon as PostgreSQL says so. */
@Singleton
public class Changes {
    static final String CHANNEL = "library_changed";

    private static final Logger LOG = Logger.getLogger(Changes.class);
    private static final int LISTEN_MILLIS = 1000;
    private static final Duration PROBE_WAIT = Duration.ofSeconds(3);
    private static final Duration BETWEEN_PROBES = Duration.ofMinutes(5);

    private final TransactionSynchronizationRegistry transactions;
    private final DataSource database;
    private final AtomicLong count = new AtomicLong();
    /** Transactions that may be about to commit, and one more while nothing is heard from the database. */
    private final AtomicInteger unsettled = new AtomicInteger(1);

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "change-listener"));

    private boolean warned;

    Changes(TransactionSynchronizationRegistry transactions, DataSource database) {
        this.transactions = transactions;
        this.database = database;
    }

    /** The same number for as long as nothing changes; empty while that cannot be known. */
    public OptionalLong stamp() {
        return unsettled.get() > 0 ? OptionalLong.empty() : OptionalLong.of(count.get());
    }

    /** Call in a transaction that may change a library. */
    void begin() {
        unsettled.incrementAndGet();
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                settle();
            }
        });
    }

    void start(@Observes StartupEvent started) {
        thread.execute(() -> {
            while (!thread.isShutdown()) {
                try {
                    listen();
                } catch (SQLException e) {
                    LOG.debug("Changes on other replicas cannot be heard for now", e);
                    LockSupport.parkNanos(Duration.ofMillis(LISTEN_MILLIS).toNanos());
                }
            }
        });
    }

    void stop(@Observes ShutdownEvent stopping) {
        thread.shutdownNow();
    }

    private void listen() throws SQLException {
        if (!listenIfHeard()) {
            if (!warned) {
                LOG.warn(
                        "PostgreSQL's notifications do not arrive, as behind PgBouncer in transaction mode. No answers are"
                                + " kept in memory, which is correct but slower. Connect directly, or use session pooling");
            }
            warned = true;
            LockSupport.parkNanos(BETWEEN_PROBES.toNanos());
        }
    }

    /** Listens until the service stops. Returns false if the connection hears nothing. */
    private boolean listenIfHeard() throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("listen " + CHANNEL);
            if (!hearsOthers(connection)) {
                statement.execute("unlisten *");
                return false;
            }
            if (warned) {
                LOG.info("PostgreSQL's notifications arrive again");
            }
            warned = false;
            settle();
            try {
                while (!thread.isShutdown()) {
                    count.addAndGet(connection.unwrap(PGConnection.class).getNotifications(LISTEN_MILLIS).length);
                    // Listening alone would never notice a connection that was dropped without a word.
                    if (!connection.isValid(2)) {
                        throw new SQLException("The connection is lost");
                    }
                }
            } finally {
                unsettled.incrementAndGet();
            }
            return true;
        }
    }

    /**
     * A pooler that lends a session for one transaction accepts {@code listen}, and then drops the notifications. The
     * listener runs no statement while it waits, since that could be given the listening session by chance.
     */
    private boolean hearsOthers(Connection listener) throws SQLException {
        String probe = UUID.randomUUID().toString();
        try (Connection other = database.getConnection();
                Statement statement = other.createStatement()) {
            statement.execute("notify " + CHANNEL + ", '" + probe + "'");
        }
        Instant end = Instant.now().plus(PROBE_WAIT);
        while (Instant.now().isBefore(end)) {
            if (Stream.of(listener.unwrap(PGConnection.class).getNotifications(LISTEN_MILLIS))
                    .anyMatch(heard -> heard.getParameter().equals(probe))) {
                return true;
            }
        }
        return false;
    }

    private void settle() {
        count.incrementAndGet();
        unsettled.decrementAndGet();
    }
}
