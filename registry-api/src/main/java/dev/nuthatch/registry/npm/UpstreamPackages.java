package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Reads packages from the upstream registry, to import them. A fault of the registry is a {@link Problem}. */
@Singleton
public class UpstreamPackages {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    @FunctionalInterface
    private interface Reading<T> {
        T from(InputStream body) throws IOException;
    }

    private final Upstream upstream;

    /** Java's client cannot limit the time for a body, so each is read on a thread that can be given up on. */
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "upstream-reader");
        thread.setDaemon(true);
        return thread;
    });

    UpstreamPackages(Upstream upstream) {
        this.upstream = upstream;
    }

    public UpstreamPackument packument(String name) {
        URI url = URI.create(upstream.requireBase() + NpmPath.escaped(name));
        return read(url, false, body -> UpstreamPackument.read(name, body))
                .orElseThrow(() -> Problem.notFound("The upstream npm registry has no package '" + name + "'"));
    }

    /** At most one byte more than {@link GivenPackage#MOST_BYTES}. */
    public byte[] tarball(UpstreamVersion version) {
        return read(urlOf(version), true, body -> body.readNBytes(GivenPackage.MOST_BYTES + 1))
                .orElseThrow(() -> Upstream.failure("lists this version, and has no tarball of it"));
    }

    /** Only the operator's registry is asked. A mirror often lists the URLs of its own upstream, and has the tarball at the usual path. */
    private URI urlOf(UpstreamVersion version) {
        String base = upstream.requireBase();
        String listed = version.tarball();
        return URI.create(
                listed.startsWith(URI.create(base).resolve("/").toString())
                                && listed.matches("([\\w:/@.~+=&?-]|%\\p{XDigit}{2})+")
                        ? listed
                        : base + version.name() + "/-/" + TreePaths.fileName(version.name()) + "-" + version.version()
                                + ".tgz");
    }

    private <T> Optional<T> read(URI url, boolean tarball, Reading<T> reading) {
        Future<Optional<T>> result = threads.submit(() -> {
            try (InputStream body = upstream.open(url, tarball).orElse(null)) {
                return body == null ? Optional.empty() : Optional.of(reading.from(body));
            }
        });
        try {
            return result.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            throw Upstream.failure("did not finish its answer in " + PATIENCE.toMinutes() + " minutes");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Problem problem) {
                throw problem;
            }
            throw Upstream.failure(
                    e.getCause() instanceof JsonProcessingException
                            ? "answered with something other than a packument"
                            : "could not be reached, or broke off its answer");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while reading from the upstream registry", e);
        } finally {
            result.cancel(true);
        }
    }
}
