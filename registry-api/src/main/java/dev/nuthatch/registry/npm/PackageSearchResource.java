package dev.nuthatch.registry.npm;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Etags;
import dev.nuthatch.registry.web.Paging;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** {@code npm search}, over the libraries that the caller may read. The upstream registry is not searched. */
@Path("/npm")
public class PackageSearchResource {
    private static final int USUAL_SIZE = 20;
    private static final int LARGEST_SIZE = 250;

    private final Caller caller;
    private final Versions versions;
    private final Packages packages;
    private final RegistrySettings settings;

    PackageSearchResource(Caller caller, Versions versions, Packages packages, RegistrySettings settings) {
        this.caller = caller;
        this.versions = versions;
        this.packages = packages;
        this.settings = settings;
    }

    @GET
    @Path("-/v1/search")
    @Operation(summary = "Packages whose name, description or keywords have every word of text")
    public Response search(
            @QueryParam("text") @Nullable String text,
            @QueryParam("size") @Nullable String size,
            @QueryParam("from") @Nullable String from,
            HttpServerRequest request) {
        String query = requireNonNullElse(text, "").strip().toLowerCase(Locale.ROOT);
        PublicUrls urls = PublicUrls.of(settings, request);
        List<ObjectNode> found = caller.visible().stream()
                .flatMap(library -> versions.current(library).stream()
                        .flatMap(version -> packages.of(version).stream())
                        .map(row -> summary(library, row, urls)))
                .filter(summary -> Stream.of(query.split("\\s+", -1)).allMatch(word -> has(summary, word)))
                .sorted(Comparator.comparing(summary -> -score(summary, query)))
                .toList();
        ObjectNode answer = Json.object().put("total", found.size());
        ArrayNode objects = answer.putArray("objects");
        found.stream()
                .skip(number(from, 0))
                .limit(Math.min(LARGEST_SIZE, number(size, USUAL_SIZE)))
                .forEach(summary -> {
                    ObjectNode object = objects.addObject().put("searchScore", score(summary, query));
                    object.set("package", summary);
                    object.putObject("score").put("final", score(summary, query));
                });
        return Etags.answer(request, Json.bytes(answer), MediaType.APPLICATION_JSON, Etags.CHECK_FIRST)
                .build();
    }

    private static ObjectNode summary(LibraryRow library, PackageRow row, PublicUrls urls) {
        JsonNode manifest = Json.read(row.manifest, JsonNode.class);
        ObjectNode summary = Json.object()
                .put("name", row.name)
                .put("version", row.version)
                .put("description", manifest.path("description").asText(""))
                .put("date", row.publishedAt.truncatedTo(ChronoUnit.MILLIS).toString());
        JsonNode keywords = manifest.path("keywords");
        (keywords.isTextual()
                        ? Stream.of(keywords.asText().split(",\\s*", 0))
                        : keywords.valueStream().map(JsonNode::asText))
                .forEach(summary.putArray("keywords")::add);
        summary.putObject("links").put("homepage", urls.docs(library.name, row.builtFor));
        summary.putObject("publisher").put("username", library.name);
        summary.putArray("maintainers").addObject().put("username", library.name);
        return summary;
    }

    /** A word may be one of npm's qualifiers: {@code scope:acme}, or {@code keywords:a,b} for either keyword. */
    private static boolean has(ObjectNode summary, String word) {
        List<String> keywords = summary.path("keywords")
                .valueStream()
                .map(keyword -> keyword.asText().toLowerCase(Locale.ROOT))
                .toList();
        String name = summary.path("name").asText();
        if (word.startsWith("scope:")) {
            return name.startsWith("@" + word.replaceFirst("scope:@?", "") + "/");
        } else if (word.startsWith("keywords:")) {
            return Stream.of(word.substring("keywords:".length()).split(",", 0)).anyMatch(keywords::contains);
        }
        return Stream.concat(Stream.of(name, summary.path("description").asText()), keywords.stream())
                .anyMatch(field -> field.toLowerCase(Locale.ROOT).contains(word));
    }

    private static double score(ObjectNode summary, String query) {
        String name = summary.path("name").asText();
        return name.equals(query) ? 1 : name.contains(query) ? 0.75 : 0.5;
    }

    private static int number(@Nullable String text, int usual) {
        return text == null || text.isEmpty() ? usual : Paging.number(text, "Each of size and from");
    }
}
