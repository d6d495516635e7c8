package dev.nuthatch.registry.setup;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.ScheduledExecution;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Holds timed work back while the service is starting or PostgreSQL is down, so that an outage is not a flood of errors. */
@Singleton
public class DatabaseAway implements Scheduled.SkipPredicate {
    private final DataSource database;
    private volatile boolean running;

    DatabaseAway(DataSource database) {
        this.database = database;
    }

    void started(@Observes StartupEvent started) {
        running = true;
    }

    void stopping(@Observes ShutdownEvent stopping) {
        running = false;
    }

    @Override
    public boolean test(ScheduledExecution execution) {
        try (Connection connection = database.getConnection()) {
            return !running || connection.isClosed();
        } catch (SQLException down) {
            return true;
        }
    }
}
