package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.Problem;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks a request's token, given as Bearer or as the password of Basic. */
@Singleton
public class Access {
    private final byte[] adminDigest;

    Access(RegistrySettings settings) {
        this.adminDigest = digest(settings.adminToken());
    }

    public void requireAdmin(HttpServerRequest request) {
        String token = tokenOf(request.getHeader("Authorization"))
                .orElseThrow(() -> new Problem(
                        Response.Status.UNAUTHORIZED,
                        "This needs a token. Give it as the password, with any user name"));
        // Digests have one length, so the comparison takes the same time for any token.
        if (!MessageDigest.isEqual(adminDigest, digest(token))) {
            throw new Problem(Response.Status.UNAUTHORIZED, "The token is not valid");
        }
    }

    private static Optional<String> tokenOf(@Nullable String header) {
        String[] parts = String.valueOf(header).strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return Optional.of(parts[1]);
        }
        if (parts.length < 2 || !parts[0].equalsIgnoreCase("Basic")) {
            return Optional.empty();
        }
        try {
            String credentials = new String(Base64.getDecoder().decode(parts[1]), UTF_8);
            return Optional.of(credentials.substring(credentials.indexOf(':') + 1));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static byte[] digest(String token) {
        return Hashes.digest("SHA-256", token.getBytes(UTF_8));
    }
}
