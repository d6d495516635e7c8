package dev.nuthatch.registry.web;

import dev.nuthatch.registry.setup.RegistrySettings;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;

/** The URLs that are given to users. {@code base} has no slash at its end. */
public record PublicUrls(String base) {

    public static PublicUrls of(RegistrySettings settings, HttpServerRequest request) {
        String base = settings.publicUrl().map(URI::toString).orElseGet(() -> {
            var host = request.authority();
            if (host == null || !host.host().matches("[\\w.:\\[\\]-]+")) {
                throw Problem.badRequest("The Host header is missing or not a host name");
            }
            return request.scheme() + "://" + host.host() + (host.port() < 0 ? "" : ":" + host.port());
        });
        return new PublicUrls(base.replaceFirst("/+$", ""));
    }

    public String docs(String library, String version) {
        return base + "/docs/" + library + "/" + version + "/";
    }

    public String build(String library, int number) {
        return base + "/api/v1/libraries/" + library + "/builds/" + number;
    }

    /** With the last slash, which some clients need. */
    public String npm() {
        return base + "/npm/";
    }

    public String install(String packageName, String version) {
        return "npm install " + packageName + "@" + version + " --registry " + npm();
    }
}
