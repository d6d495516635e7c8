package dev.nuthatch.registry.harness;

import dev.nuthatch.common.event.Topics;
import dev.nuthatch.infra.postgres.LocalPostgres;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.io.file.PathUtils;

/** What every {@code @QuarkusTest} runs in: a real PostgreSQL, new folders, and channels in memory. It starts once. */
@QuarkusTestResource(Surroundings.class)
public class Surroundings implements QuarkusTestResourceLifecycleManager {
    public static final String ADMIN_TOKEN = "the-admin-token-of-these-tests";
    public static final String SECRET_KEY = "the-key-that-encrypts-in-these-tests";
    public static final String OLD_SECRET_KEY = "the-key-that-these-tests-had-before";
    public static final int MOST_FILES = 5;
    public static final int MOST_QUEUED = 4;

    private Path folder;
    private LocalPostgres postgres;

    @Override
    public Map<String, String> start() {
        String password = UUID.randomUUID().toString().replace("-", "");
        int port;
        try {
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            folder = Files.createTempDirectory("nuthatch-registry");
            Path binaries = Path.of("target/postgres").toAbsolutePath();
            postgres = LocalPostgres.start(folder.resolve("postgres"), binaries, folder.resolve("log"), port, password);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> settings = new HashMap<>();
        settings.put("quarkus.datasource.jdbc.url", LocalPostgres.jdbcUrl(port));
        settings.put("quarkus.datasource.username", LocalPostgres.USER);
        settings.put("quarkus.datasource.password", password);
        // No test kills the database, so a commit need not wait for the disk.
        settings.put("quarkus.datasource.jdbc.additional-jdbc-properties.options", "-c synchronous_commit=off");
        settings.put("nuthatch.admin-token", ADMIN_TOKEN);
        settings.put("nuthatch.secret-key", SECRET_KEY + "," + OLD_SECRET_KEY);
        settings.put("nuthatch.notify.retry-delays", "1ms,1ms");
        settings.put("nuthatch.limits.push-mib", "1");
        settings.put("nuthatch.git-dir", folder.resolve("git").toString());
        settings.put("nuthatch.blob-dir", folder.resolve("blobs").toString());
        settings.put("nuthatch.limits.files", String.valueOf(MOST_FILES));
        settings.put("nuthatch.limits.queued-builds", String.valueOf(MOST_QUEUED));
        settings.put("nuthatch.sign-in.proxies", "1");
        settings.put("nuthatch.sign-in.window", "1h");
        // These tests begin their sessions themselves, so the provider is never called.
        settings.put("nuthatch.oidc.issuer", "https://id.invalid");
        settings.put("nuthatch.oidc.client-id", "nuthatch");
        settings.put("nuthatch.oidc.admins", "admins");
        settings.put("nuthatch.oidc.writers", "*=writers,another=elsewhere");
        settings.put("nuthatch.oidc.readers", "*=readers");
        settings.putAll(InMemoryConnector.switchOutgoingChannelsToInMemory(Topics.DOC_CHANGE, Topics.RELEASE));
        settings.putAll(InMemoryConnector.switchIncomingChannelsToInMemory(
                Topics.DOCS_CONVERTED, Topics.BUNDLE_BUILT, Workers.DEAD_LETTERS));
        return settings;
    }

    @Override
    public void stop() {
        InMemoryConnector.clear();
        try {
            if (postgres != null) {
                postgres.close();
                PathUtils.deleteDirectory(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
