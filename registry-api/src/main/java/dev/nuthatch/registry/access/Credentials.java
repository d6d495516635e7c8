package dev.nuthatch.registry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a request offers: a token as Bearer or as the password of Basic, or else the cookies that signing in sets. */
record Credentials(Source source, List<String> tokens, Optional<String> session) {
    static final String COOKIE = "nuthatch";
    static final String SESSION_COOKIE = "nuthatch_session";
    static final String CROSS_SITE = "The form was sent from another site";

    private static final int MOST_IN_COOKIE = 20;

    enum Source {
        HEADER,
        COOKIES,
        /** Nothing that the request has is taken. */
        ANOTHER_SITE
    }

    static Credentials of(HttpServerRequest request, RegistrySettings settings) {
        String[] parts =
                String.valueOf(request.getHeader("Authorization")).strip().split(" +", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return new Credentials(Source.HEADER, List.of(parts[1]), Optional.empty());
        }
        // A browser sends the others by itself, even when another site's page is asking.
        if (!request.method().name().matches("GET|HEAD") && isFromAnotherSite(request, settings)) {
            return new Credentials(Source.ANOTHER_SITE, List.of(), Optional.empty());
        }
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
            List<String> password = decoded(parts[1])
                    .map(pair -> pair.substring(pair.indexOf(':') + 1))
                    .toList();
            return new Credentials(Source.HEADER, password, Optional.empty());
        }
        return new Credentials(Source.COOKIES, inCookie(request), cookie(request, SESSION_COOKIE));
    }

    /** Whether there is anything that {@link #of} could take. */
    static boolean mayBeIn(HttpServerRequest request) {
        return request.headers().contains("Authorization")
                || request.getCookie(COOKIE) != null
                || request.getCookie(SESSION_COOKIE) != null;
    }

    static Optional<String> cookie(HttpServerRequest request, String name) {
        return Optional.ofNullable(request.getCookie(name)).map(Cookie::getValue);
    }

    static List<String> inCookie(HttpServerRequest request) {
        return cookie(request, COOKIE).stream()
                .flatMap(value -> Stream.of(value.split("\\.", 0)))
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
