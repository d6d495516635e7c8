package dev.nuthatch.registry.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;

/** Sends what a browser with these cookies would. */
public record Browser(Registry registry, String cookies) {
    public static final String ACCEPT = "text/html,*/*";

    public static Browser withToken(Registry registry, String token) {
        return new Browser(
                registry, "nuthatch=" + Base64.getEncoder().withoutPadding().encodeToString(token.getBytes(UTF_8)));
    }

    public HttpResponse<String> get(String path) {
        return registry.request("GET", path, "", "Cookie", cookies, "Accept", ACCEPT);
    }

    public HttpResponse<String> post(String path, Map<String, String> form) {
        String body = form.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
        return registry.request(
                "POST", path, body, "Cookie", cookies, "Accept", ACCEPT, "Sec-Fetch-Site", "same-origin");
    }
}
