package dev.nuthatch.registry.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Sends a message once. It follows no redirect, since that would take the token or a signed body to another address. */
final class Courier {
    /** For the whole exchange, so that an answer that never ends holds no thread. */
    static final Duration TIMEOUT = Duration.ofSeconds(15);

    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final int KEPT_BYTES = 8192;
    private static final int LONGEST_PROBLEM = 500;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
    private final Duration timeout;

    Courier(Duration timeout) {
        this.timeout = timeout;
    }

    Attempt send(Message message) throws InterruptedException {
        HttpRequest request;
        try {
            HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(message.url()))
                    .header("Content-Type", "application/json")
                    .header("User-Agent", "Nuthatch")
                    .POST(HttpRequest.BodyPublishers.ofString(message.body()));
            message.headers().forEach(builder::header);
            request = builder.build();
        } catch (IllegalArgumentException e) {
            // Its message would quote the token.
            return Attempt.unanswered(
                    DeliveryRow.State.FAILED, "The URL or the token has a character that HTTP does not allow there");
        }
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(
                        bytes -> start.write(bytes, 0, Math.min(bytes.length, KEPT_BYTES - start.size())))));
        String server = request.uri().getAuthority();
        try {
            return judge(message, exchange.get(timeout.toMillis(), TimeUnit.MILLISECONDS), start.toString(UTF_8));
        } catch (TimeoutException e) {
            return Attempt.unanswered(
                    DeliveryRow.State.PENDING, server + " gave no whole answer in " + timeout.toSeconds() + " s");
        } catch (ExecutionException e) {
            String problem = e.getCause() instanceof ConnectException
                    ? "Could not connect to " + server
                    : "The request to " + server + " failed: " + e.getMessage();
            return Attempt.unanswered(DeliveryRow.State.PENDING, fitToShow(problem, message));
        } finally {
            exchange.cancel(true);
        }
    }

    private static Attempt judge(Message message, HttpResponse<Void> answer, String body) {
        int status = answer.statusCode();
        DeliveryRow.State state = status < 300
                ? DeliveryRow.State.DELIVERED
                : status < 400 ? DeliveryRow.State.FAILED : message.afterRefusal(status, answer.headers(), body);
        String detail = status < 400
                ? "redirects are not followed. Set the URL that it leads to: "
                        + answer.headers().firstValue("Location").orElse("it names none")
                : body;
        String problem = answer.uri().getAuthority() + " answered " + status + (detail.isBlank() ? "" : ": " + detail);
        return new Attempt(
                state,
                status,
                state == DeliveryRow.State.DELIVERED ? null : fitToShow(problem, message),
                askedWait(answer.headers()));
    }

    private static Duration askedWait(HttpHeaders headers) {
        long seconds = number(headers, "Retry-After")
                .or(() -> number(headers, "X-RateLimit-Remaining")
                        .filter(left -> left == 0)
                        .flatMap(none -> number(headers, "X-RateLimit-Reset"))
                        .map(reset -> reset - Instant.now().getEpochSecond()))
                .orElse(0L);
        return Duration.ofSeconds(Math.max(0, Math.min(seconds, LONGEST_WAIT.toSeconds())));
    }

    private static Optional<Long> number(HttpHeaders headers, String name) {
        return headers.firstValue(name)
                .filter(text -> text.matches("\\d{1,15}"))
                .map(Long::valueOf);
    }

    /** A receiver may quote what it was sent. */
    private static String fitToShow(String problem, Message message) {
        String text = (message.secret().isEmpty() ? problem : problem.replace(message.secret(), "***"))
                .replaceAll("[\\s\\p{Cc}]+", " ")
                .strip();
        return text.substring(0, Math.min(LONGEST_PROBLEM, text.length()));
    }
}
