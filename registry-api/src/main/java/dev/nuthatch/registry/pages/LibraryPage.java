package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.source.Git;
import dev.nuthatch.registry.source.Sources;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A library's README and components, beside how to get it and its last releases, previews and builds. */
@Path("/libraries/{library}")
public class LibraryPage {
    private static final int MOST_LISTED = 5;
    private static final int MOST_IN_SPARKLINE = 20;

    private final Caller caller;
    private final Cards cards;
    private final Versions versions;
    private final VersionLines lines;
    private final Components components;
    private final Packages packages;
    private final Builds builds;
    private final Sources sources;
    private final Git git;
    private final RegistrySettings settings;

    /** {@code title} is empty for the components that have no category. */
    record Category(String title, List<Component> members) {}

    record BuildLine(int number, String version, String status) {}

    LibraryPage(
            Caller caller,
            Cards cards,
            Versions versions,
            VersionLines lines,
            Components components,
            Packages packages,
            Builds builds,
            Sources sources,
            Git git,
            RegistrySettings settings) {
        this.caller = caller;
        this.cards = cards;
        this.versions = versions;
        this.lines = lines;
        this.components = components;
        this.packages = packages;
        this.builds = builds;
        this.sources = sources;
        this.git = git;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response show(@PathParam("library") String name, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        PublicUrls urls = PublicUrls.of(settings, request);
        Map<String, Object> model = cards.model(library, "overview");
        List<VersionRow> releases = versions.releasesBelow(library, Versions.TOP, MOST_IN_SPARKLINE);
        List<VersionRow> previews = versions.previews(library);
        model.put("releases", lines.of(library, listed(releases, versions.latest(library))));
        model.put(
                "previews",
                lines.of(
                        library,
                        previews.stream()
                                .sorted(Comparator.comparing((VersionRow row) -> row.publishedAt)
                                        .reversed())
                                .limit(MOST_LISTED)
                                .toList()));
        model.put("previewCount", previews.size());
        model.put("morePreviews", previews.size() > MOST_LISTED);
        List<VersionLines.Sized> sizes = lines.sizes(releases);
        model.put("sparkline", sizes.isEmpty() ? List.of() : List.of(Sparkline.of(sizes)));
        model.put(
                "builds",
                builds.before(library, Integer.MAX_VALUE, MOST_LISTED).stream()
                        .map(build -> new BuildLine(build.number, build.version, build.status.label()))
                        .toList());
        model.put("remote", urls.git(name));
        model.put("hasRepository", git.hasRepository(library));
        versions.current(library).ifPresent(version -> describe(library, version, urls, model));
        return Html.page(request, "library", name, model).build();
    }

    /** The highest few, and the latest even if many prereleases are above it. */
    private static List<VersionRow> listed(List<VersionRow> releases, Optional<VersionRow> latest) {
        return Stream.concat(releases.stream().limit(MOST_LISTED), latest.stream())
                .distinct()
                .toList();
    }

    private void describe(LibraryRow library, VersionRow version, PublicUrls urls, Map<String, Object> model) {
        VersionLines.Line line = lines.of(library, version);
        model.put("shown", line);
        sources.readme(library, version)
                .ifPresent(readme -> model.put("readme", readme.html(FilePage.url(urls, library))));
        packages.main(version).ifPresent(row -> {
            model.put("facts", PackageFacts.of(Json.read(row.manifest, JsonNode.class)));
            model.put("install", line.installable() ? urls.install(row.name, version.name) : "");
        });
        Map<String, List<Component>> byCategory = components.of(version).stream()
                .map(ComponentRow::component)
                .collect(Collectors.groupingBy(
                        component -> requireNonNullElse(component.category(), ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        model.put(
                "categories",
                byCategory.entrySet().stream()
                        .sorted(Comparator.comparing(group -> !group.getKey().isEmpty()))
                        .map(group -> new Category(group.getKey(), group.getValue()))
                        .toList());
    }
}
