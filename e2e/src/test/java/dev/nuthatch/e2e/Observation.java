package dev.nuthatch.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** The part of an answer that an upgrade must keep. For a docs page that is its article, and not the theme around it. */
final class Observation {
    /** Stands for the instance's own URL, which has a new port in every run. */
    static final String BASE = "http://nuthatch.test";

    private Observation() {}

    /** {@code request} has a {@code path}, and may have {@code accept} and {@code as}: "admin" or a token. */
    static ObjectNode of(Instance nuthatch, JsonNode request) {
        String path = request.path("path").asText();
        List<String> headers =
                new ArrayList<>(List.of("Accept", request.path("accept").asText("*/*")));
        if (request.has("as")) {
            String token = request.path("as").asText();
            headers.addAll(List.of("Authorization", "Bearer " + (token.equals("admin") ? nuthatch.token() : token)));
        }
        HttpResponse<byte[]> answer = nuthatch.get(path, headers.toArray(String[]::new));
        String text = Instance.body(answer).replace(nuthatch.url(), BASE);
        String type = answer.headers().firstValue("Content-Type").orElse("");
        ObjectNode seen = Json.object().put("status", answer.statusCode());
        answer.headers()
                .firstValue("Location")
                .ifPresent(target -> seen.put("leadsTo", resolved(path, target.replace(nuthatch.url(), BASE))));
        if (answer.statusCode() != 200) {
            return seen;
        } else if (type.contains("json") && path.matches("/(api|npm)/.*")) {
            return seen.set("json", Json.read(text, JsonNode.class));
        } else if (type.contains("html")) {
            return seen.set("article", article(path, Jsoup.parse(text)));
        }
        return seen.put("sha256", Hashes.of(answer.body()));
    }

    /** Maps rather than lists, so that a later theme may add to them. */
    private static ObjectNode article(String path, Document page) {
        ObjectNode article = Json.object();
        for (Element block : page.select("article :is(h1, h2, h3, p, li, td, pre)")) {
            article.withObjectProperty("texts").put(block.text(), true);
        }
        for (Element heading : page.select("article :is(h1, h2, h3)[id]")) {
            article.withObjectProperty("anchors").put(heading.id(), true);
        }
        for (Element link : page.select("article :is(a[href], img[src])")) {
            article.withObjectProperty("links").put(resolved(path, link.attr("href") + link.attr("src")), true);
        }
        return article.put("demos", page.select("article iframe").size());
    }

    private static String resolved(String path, String link) {
        return URI.create(BASE + path).resolve(link).toASCIIString().replace(BASE, "");
    }

    /** What was recorded and is now missing or different. An object may have gained fields. */
    static Stream<String> losses(String place, JsonNode recorded, JsonNode now) {
        if (recorded.isObject() && now.isObject()) {
            return recorded.propertyStream()
                    .flatMap(field ->
                            losses(place + " > " + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (recorded.isArray() && now.isArray() && recorded.size() == now.size()) {
            return IntStream.range(0, now.size())
                    .boxed()
                    .flatMap(i -> losses(place + " > " + i, recorded.get(i), now.get(i)));
        }
        return recorded.equals(now)
                ? Stream.empty()
                : Stream.of(place + " was " + recorded + " and is " + (now.isMissingNode() ? "missing" : now));
    }
}
