package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.registry.npm.UpstreamCopies.Copy;
import dev.nuthatch.registry.npm.UpstreamCopies.Head;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a client gets a stored copy of the upstream's answer. A packument is revalidated for each request, and a
 * tarball after an hour. Only clients' installs come this way: checks of names and imports always ask the upstream.
 */
final class UpstreamCache {
    private static final Logger LOG = Logger.getLogger(UpstreamCache.class);
    private static final JsonFactory JSON = new JsonFactory();
    private static final Duration TARBALL_FRESH = Duration.ofHours(1);
    /** For this long after the upstream has failed, it is not asked for what there is a copy of. */
    private static final Duration OUTAGE = Duration.ofSeconds(10);
    /** The package was withdrawn, or the operator's credential may no longer read it. */
    private static final Set<Integer> WITHDRAWN = Set.of(401, 403, 404, 410, 451);

    /** Sends the request with these headers. With a copy to fall back on, it should not wait long. */
    @FunctionalInterface
    interface Asking {
        HttpResponse<InputStream> with(Map<String, String> headers, boolean hasCopy) throws IOException;
    }

    /** Where a body comes from, in the words of the {@code Cache-Status} header (RFC 9211). */
    enum Source {
        UPSTREAM("fwd=miss"),
        FRESH("hit"),
        REVALIDATED("fwd=stale; fwd-status=304"),
        STALE("hit; detail=upstream-down");

        final String status;

        Source(String status) {
            this.status = status;
        }
    }

    /** There is a copy, which the caller must close, exactly if the status is 200. */
    record Answer(int status, Source source, @Nullable Copy copy) {}

    private final @Nullable UpstreamCopies copies;
    private final String origin;
    private final Duration outage;
    private volatile Instant downUntil = Instant.MIN;

    /** {@code origin} names the upstream and its credential, so that what one could read is not served for another. */
    UpstreamCache(@Nullable UpstreamCopies copies, String origin) {
        this(copies, origin, OUTAGE);
    }

    UpstreamCache(@Nullable UpstreamCopies copies, String origin, Duration outage) {
        this.copies = copies;
        this.origin = origin;
        this.outage = outage;
    }

    /**
     * Throws if the upstream cannot be reached and there is no copy.
     *
     * @param abbreviated whether the client takes the short form of a packument
     * @param known the client's {@code If-None-Match}, which is passed on when nothing is cached
     */
    Answer read(String path, boolean abbreviated, String known, Asking upstream) throws IOException {
        boolean tarball = path.endsWith(".tgz");
        boolean brief = abbreviated && !tarball;
        Map<String, String> accept =
                Map.of("Accept", tarball ? "*/*" : brief ? Packument.ABBREVIATED + ", */*;q=0.8" : "application/json");
        if (copies == null) {
            return passedOn(upstream.with(conditional(accept, new Head(known, "", false)), false));
        }
        String key = keyOf(path, brief);
        Optional<Copy> own = copies.find(key);
        // The whole packument has all that the short one has.
        Optional<Copy> spare = own.or(() -> brief ? copies.find(keyOf(path, false)) : Optional.empty());
        Answer answer = null;
        try {
            if (tarball && own.filter(UpstreamCache::isFresh).isPresent()) {
                answer = new Answer(200, Source.FRESH, own.get());
            } else if (spare.isPresent() && Instant.now().isBefore(downUntil)) {
                answer = new Answer(200, Source.STALE, spare.get());
            } else {
                answer = askOrFallBack(new Question(copies, path, key, accept, own, spare), upstream);
            }
            return answer;
        } finally {
            if (answer == null || !spare.equals(Optional.ofNullable(answer.copy()))) {
                spare.ifPresent(Copy::close);
            }
        }
    }

    /** {@code own} is the copy of exactly what is asked for, and {@code spare} that or another which will do. */
    private record Question(
            UpstreamCopies copies,
            String path,
            String key,
            Map<String, String> accept,
            Optional<Copy> own,
            Optional<Copy> spare) {}

    private Answer askOrFallBack(Question question, Asking upstream) throws IOException {
        String fault;
        try {
            Answer answer = ask(question, upstream);
            if (question.spare().isEmpty() || (answer.status() < 500 && answer.status() != 429)) {
                return answer;
            }
            fault = "it answered " + answer.status();
        } catch (IOException e) {
            if (question.spare().isEmpty()) {
                throw e;
            }
            fault = e.toString();
        }
        LOG.warnf("The upstream registry failed, so stored copies are served: %s", fault);
        downUntil = Instant.now().plus(outage);
        return new Answer(200, Source.STALE, question.spare().get());
    }

    private Answer ask(Question question, Asking upstream) throws IOException {
        UpstreamCopies stored = question.copies();
        boolean hasCopy = question.spare().isPresent();
        HttpResponse<InputStream> sent = upstream.with(
                question.own()
                        .map(copy -> conditional(question.accept(), copy.head()))
                        .orElse(question.accept()),
                hasCopy);
        if (sent.statusCode() == 304 && question.own().isPresent()) {
            sent.body().close();
            stored.confirm(question.key());
            return new Answer(200, Source.REVALIDATED, question.own().get());
        }
        if (WITHDRAWN.contains(sent.statusCode())) {
            List.of(true, false).forEach(brief -> stored.remove(keyOf(question.path(), brief)));
        }
        if (sent.statusCode() != 200) {
            return passedOn(sent);
        }
        if (sent.headers().allValues("Cache-Control").toString().contains("no-store")
                || sent.headers().firstValueAsLong("Content-Length").orElse(0) > stored.largest()) {
            stored.remove(question.key());
            return passedOn(sent);
        }
        UpstreamCopies.Check check =
                question.path().endsWith(".tgz") ? UpstreamCache::checkTarball : UpstreamCache::checkJson;
        try (InputStream body = sent.body()) {
            return new Answer(200, Source.UPSTREAM, stored.keep(question.key(), headOf(sent), body, check));
        } catch (UpstreamCopies.NoRoom e) {
            LOG.warnf("An answer of the upstream registry is passed on without being cached: %s", e.getMessage());
            stored.remove(question.key());
        } catch (IOException e) {
            if (hasCopy) {
                throw e;
            }
        }
        // With nothing better to give, the client gets the answer as it comes, and judges it.
        return passedOn(upstream.with(question.accept(), false));
    }

    private static Answer passedOn(HttpResponse<InputStream> sent) throws IOException {
        if (sent.statusCode() == 200) {
            return new Answer(200, Source.UPSTREAM, new Copy(headOf(sent), Instant.now(), sent.body()));
        }
        sent.body().close();
        return new Answer(sent.statusCode(), Source.UPSTREAM, null);
    }

    private static Head headOf(HttpResponse<?> sent) {
        return new Head(
                sent.headers().firstValue("ETag").orElse(""),
                sent.headers().firstValue("Last-Modified").orElse(""),
                sent.headers().allValues("Content-Encoding").contains("gzip"));
    }

    /** A date is exact only to the second, so it is sent only for want of a tag. */
    private static Map<String, String> conditional(Map<String, String> accept, Head head) {
        Map<String, String> headers = new HashMap<>(accept);
        if (head.etag().matches("\\p{Print}+")) {
            headers.put("If-None-Match", head.etag());
        } else if (head.lastModified().matches("\\p{Print}+")) {
            headers.put("If-Modified-Since", head.lastModified());
        }
        return headers;
    }

    private static boolean isFresh(Copy tarball) {
        return tarball.confirmed().plus(TARBALL_FRESH).isAfter(Instant.now());
    }

    private String keyOf(String path, boolean abbreviated) {
        return Hashes.ofValues(origin, path, abbreviated);
    }

    /** A proxy's error page can come with the status 200. */
    private static void checkJson(InputStream body) throws IOException {
        try (JsonParser parser = JSON.createParser(body)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException("The answer is not a JSON object");
            }
            parser.skipChildren();
        }
    }

    private static void checkTarball(InputStream body) throws IOException {
        try (InputStream tar = new GZIPInputStream(body, 1 << 16)) {
            tar.transferTo(OutputStream.nullOutputStream());
        }
    }
}
