package dev.nuthatch.registry.web;

import dev.nuthatch.registry.setup.RegistrySettings;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The URLs that are given to users. {@code base} has no slash at its end. */
public record PublicUrls(String base) {
    private static final Pattern FORM =
            Pattern.compile("https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?(/[\\w.~/-]*)?");

    /** The configured URL; else what a proxy says that the client asked for; else the request's own. */
    public static PublicUrls of(RegistrySettings settings, HttpServerRequest request) {
        return new PublicUrls(settings.publicUrl()
                .map(URI::toString)
                .orElseGet(() -> asked(request))
                .replaceFirst("/+$", ""));
    }

    private static String asked(HttpServerRequest request) {
        var own = request.authority();
        String scheme = forwarded(request, "proto").orElse(request.scheme());
        String host = forwarded(request, "host")
                .map(name -> name.matches(".*:\\d+")
                        ? name
                        : name
                                + forwarded(request, "port")
                                        .filter(port -> !port.matches("80|443"))
                                        .map(port -> ":" + port)
                                        .orElse(""))
                .orElseGet(() -> own == null ? "" : own.host() + (own.port() < 0 ? "" : ":" + own.port()));
        String url = scheme + "://" + host + forwarded(request, "prefix").orElse("");
        if (url.length() > 1000 || !FORM.matcher(url).matches() || !parses(url)) {
            throw Problem.badRequest("The Host, Forwarded and X-Forwarded headers do not give a URL");
        }
        return url;
    }

    private static boolean parses(String url) {
        try {
            return new URI(url).isAbsolute();
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Each proxy adds to the end, so the first value is the client's. */
    private static Optional<String> forwarded(HttpServerRequest request, String part) {
        return first(request, "X-Forwarded-" + part)
                .or(() -> first(request, "Forwarded").stream()
                        .flatMap(header -> Stream.of(header.split(";", -1)))
                        .map(pair -> pair.strip().split("=", 2))
                        .filter(pair -> pair.length == 2 && pair[0].equalsIgnoreCase(part))
                        .map(pair -> pair[1].replace("\"", ""))
                        .findFirst());
    }

    private static Optional<String> first(HttpServerRequest request, String header) {
        return Optional.ofNullable(request.getHeader(header)).map(value -> value.split(",", 2)[0].strip());
    }

    public String docs(String library, String version) {
        return base + "/docs/" + library + "/" + version + "/";
    }

    /** Its page. */
    public String build(String library, int number) {
        return base + "/libraries/" + library + "/builds/" + number;
    }

    public String hits(String library, int number) {
        return base + "/api/v1/libraries/" + library + "/builds/" + number + "/hits";
    }

    public String library(String library) {
        return base + "/libraries/" + library;
    }

    public String git(String library) {
        return base + "/git/" + library + ".git";
    }

    /** With the last slash, which some clients need. */
    public String npm() {
        return base + "/npm/";
    }

    public String install(String packageName, String version) {
        return "npm install " + packageName + "@" + version + " --registry " + npm();
    }
}
