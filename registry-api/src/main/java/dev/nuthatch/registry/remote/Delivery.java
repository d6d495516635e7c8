package dev.nuthatch.registry.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.access.Signatures;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One call of a webhook, from whichever forge.
 *
 * @param payload the JSON, taken out of its form if it came in one
 * @param proof what the forge sent to show that it knows the secret
 * @param expected gives, for a secret, the proof that goes with it
 */
@SuppressWarnings("ArrayRecordComponent")
record Delivery(String event, byte[] payload, String proof, UnaryOperator<String> expected) {
    static Delivery of(HttpServerRequest request, byte[] body) {
        UnaryOperator<String> header = name -> requireNonNullElse(request.getHeader(name), "");
        boolean form = new String(body, 0, Math.min(8, body.length), UTF_8).equals("payload=");
        byte[] payload = form ? Bodies.formField(body, "payload").getBytes(UTF_8) : body;
        // Gitea sends GitHub's headers too, so it is looked for first. It signs the JSON, where GitHub signs the form.
        if (request.headers().contains("X-Gitea-Event")) {
            return new Delivery(
                    header.apply("X-Gitea-Event"),
                    payload,
                    header.apply("X-Gitea-Signature"),
                    secret -> Signatures.hmac(secret, payload));
        } else if (request.headers().contains("X-Gitlab-Event")) {
            return new Delivery(
                    header.apply("X-Gitlab-Event"), payload, header.apply("X-Gitlab-Token"), secret -> secret);
        } else if (request.headers().contains("X-GitHub-Event")) {
            return new Delivery(
                    header.apply("X-GitHub-Event"),
                    payload,
                    header.apply("X-Hub-Signature-256"),
                    secret -> "sha256=" + Signatures.hmac(secret, body));
        }
        throw Problem.badRequest("The request has no X-GitHub-Event, X-Gitlab-Event or X-Gitea-Event header");
    }

    boolean isProvedBy(String secret) {
        return Signatures.same(proof, expected.apply(secret));
    }

    boolean movesRefs() {
        return List.of("push", "create", "delete", "Push Hook", "Tag Push Hook", "System Hook")
                .contains(event);
    }
}
