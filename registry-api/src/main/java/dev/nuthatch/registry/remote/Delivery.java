package dev.nuthatch.registry.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.access.Signatures;
import dev.nuthatch.registry.secret.StandardWebhooks;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One call of a webhook, from whichever forge.
 *
 * @param payload the JSON, taken out of its form if it came in one
 * @param proof whether the call shows that its sender knows a secret
 */
@SuppressWarnings("ArrayRecordComponent")
record Delivery(String event, byte[] payload, Predicate<String> proof) {
    /** How far a signed time may be from ours. It is Gitee's own rule, and a replay only prompts a fetch. */
    private static final Duration TOLERANCE = Duration.ofHours(1);

    static Delivery of(HttpServerRequest request, byte[] body) {
        UnaryOperator<String> header = name -> requireNonNullElse(request.getHeader(name), "");
        boolean form = new String(body, 0, Math.min(8, body.length), UTF_8).equals("payload=");
        byte[] payload = form ? Bodies.formField(body, "payload").getBytes(UTF_8) : body;
        // Gitea sends GitHub's headers too, so it is looked for first. It signs the JSON, where GitHub signs the form.
        if (request.headers().contains("X-Gitea-Event")) {
            return new Delivery(
                    header.apply("X-Gitea-Event"),
                    payload,
                    secret -> Signatures.same(header.apply("X-Gitea-Signature"), Signatures.hmac(secret, payload)));
        } else if (request.headers().contains("X-Gitee-Event")) {
            return new Delivery(header.apply("X-Gitee-Event"), payload, secret -> isProvedForGitee(header, secret));
        } else if (request.headers().contains("X-Gitlab-Event")) {
            return new Delivery(
                    header.apply("X-Gitlab-Event"), payload, secret -> isProvedForGitLab(header, body, secret));
        } else if (request.headers().contains("X-GitHub-Event")) {
            return new Delivery(
                    header.apply("X-GitHub-Event"),
                    payload,
                    secret -> Signatures.same(
                            header.apply("X-Hub-Signature-256"), "sha256=" + Signatures.hmac(secret, body)));
        }
        throw Problem.badRequest(
                "The request has no X-GitHub-Event, X-Gitlab-Event, X-Gitea-Event or X-Gitee-Event header");
    }

    /** A hook may have a secret token, a signing token or both. The library's secret is either. */
    private static boolean isProvedForGitLab(UnaryOperator<String> header, byte[] body, String secret) {
        String time = header.apply(StandardWebhooks.TIMESTAMP);
        String expected = StandardWebhooks.sign(secret, header.apply(StandardWebhooks.ID), time, body);
        return Signatures.same(header.apply("X-Gitlab-Token"), secret)
                || (isRecent(time, ChronoUnit.SECONDS)
                        && Stream.of(header.apply(StandardWebhooks.SIGNATURE).split(" ", -1))
                                .anyMatch(given -> Signatures.same(given, expected)));
    }

    /** One header has the password, or a signature of the time. Gitee's manual URL-encodes that, and its examples do not. */
    private static boolean isProvedForGitee(UnaryOperator<String> header, String secret) {
        String given = header.apply("X-Gitee-Token");
        String time = header.apply("X-Gitee-Timestamp");
        String expected = Base64.getEncoder()
                .encodeToString(
                        HexFormat.of().parseHex(Signatures.hmac(secret, (time + "\n" + secret).getBytes(UTF_8))));
        return Signatures.same(given, secret)
                || (isRecent(time, ChronoUnit.MILLIS)
                        && (Signatures.same(given, expected)
                                || Signatures.same(given, URLEncoder.encode(expected, UTF_8))));
    }

    private static boolean isRecent(String time, ChronoUnit unit) {
        return time.matches("\\d{1,15}")
                && Duration.between(Instant.EPOCH.plus(Long.parseLong(time), unit), Instant.now())
                                .abs()
                                .compareTo(TOLERANCE)
                        <= 0;
    }

    boolean isProvedBy(String secret) {
        return proof.test(secret);
    }

    boolean movesRefs() {
        return List.of("push", "create", "delete", "Push Hook", "Tag Push Hook", "System Hook")
                .contains(event);
    }
}
