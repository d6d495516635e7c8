package dev.nuthatch.registry.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChangesTest {
    @Inject
    DataSource database;

    @Inject
    Changes changes;

    private static <T> T proxy(Class<T> type, InvocationHandler calls) {
        return type.cast(Proxy.newProxyInstance(ChangesTest.class.getClassLoader(), new Class<?>[] {type}, calls));
    }

    @Test
    void aDirectConnectionIsTrusted() {
        await().atMost(Duration.ofMinutes(1)).until(() -> changes.stamp().isPresent());
    }

    /** To the client of a transaction pooler, {@code listen} succeeds and has no effect. */
    @Test
    void aConnectionThatHearsNothingIsNotTrusted() {
        List<Object> statements = new CopyOnWriteArrayList<>();
        Statement ignored = proxy(
                Statement.class,
                (self, method, arguments) -> method.getName().equals("execute") ? statements.add(arguments[0]) : null);
        Changes pooled = new Changes(null, proxy(DataSource.class, (source, unused, none) -> {
            Connection real = database.getConnection();
            return proxy(
                    Connection.class,
                    (self, method, arguments) ->
                            method.getName().equals("createStatement") ? ignored : method.invoke(real, arguments));
        }));

        pooled.start(null);
        try {
            await().atMost(Duration.ofMinutes(1))
                    .failFast(() -> pooled.stamp().isPresent())
                    .until(() -> statements.contains("unlisten *"));
            assertThat(pooled.stamp()).isEmpty();
        } finally {
            pooled.stop(null);
        }
    }
}
