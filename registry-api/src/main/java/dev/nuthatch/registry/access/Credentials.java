package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the tokens in a request: as Bearer, as the password of Basic, or in the cookie that signing in sets. */
final class Credentials {
    static final String COOKIE = "nuthatch";

    private static final int MOST_IN_COOKIE = 20;

    private Credentials() {}

    static List<String> of(HttpServerRequest request, RegistrySettings settings) {
        String[] parts =
                String.valueOf(request.getHeader("Authorization")).strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return List.of(parts[1]);
        }
        // A browser sends the other two by itself, even when another site's page is asking.
        if (!request.method().name().matches("GET|HEAD") && isFromAnotherSite(request, settings)) {
            return List.of();
        }
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
            return decoded(parts[1])
                    .map(pair -> pair.substring(pair.indexOf(':') + 1))
                    .toList();
        }
        return inCookie(request);
    }

    static List<String> inCookie(HttpServerRequest request) {
        return Stream.ofNullable(request.getCookie(COOKIE))
                .flatMap(cookie -> Stream.of(cookie.getValue().split("\\.", 0)))
                .limit(MOST_IN_COOKIE)
                .flatMap(Credentials::decoded)
                .toList();
    }

    static String asCookie(Stream<String> tokens) {
        return tokens.distinct()
                .limit(MOST_IN_COOKIE)
                .map(token -> Base64.getEncoder().withoutPadding().encodeToString(token.getBytes(UTF_8)))
                .collect(Collectors.joining("."));
    }

    static boolean isFromAnotherSite(HttpServerRequest request, RegistrySettings settings) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        return site != null
                ? !site.equals("same-origin")
                : origin != null && !(PublicUrls.of(settings, request).base() + "/").startsWith(origin + "/");
    }

    private static Stream<String> decoded(String base64) {
        try {
            return Stream.of(new String(Base64.getDecoder().decode(base64), UTF_8));
        } catch (IllegalArgumentException notBase64) {
            return Stream.empty();
        }
    }
}
