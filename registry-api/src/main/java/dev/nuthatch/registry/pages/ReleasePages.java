package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.notes.Notes;
import dev.nuthatch.registry.notes.ReleaseNotes;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.source.GitLog;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The list of a library's versions, the notes of each, and their feed. */
@Path("/libraries/{library}/releases")
public class ReleasePages {
    private static final int PAGE_LENGTH = 20;
    private static final int COMMITS_UNFOLDED = 12;

    private final Caller caller;
    private final Cards cards;
    private final Versions versions;
    private final VersionLines lines;
    private final Packages packages;
    private final Notes notes;
    private final RegistrySettings settings;

    ReleasePages(
            Caller caller,
            Cards cards,
            Versions versions,
            VersionLines lines,
            Packages packages,
            Notes notes,
            RegistrySettings settings) {
        this.caller = caller;
        this.cards = cards;
        this.versions = versions;
        this.lines = lines;
        this.packages = packages;
        this.notes = notes;
        this.settings = settings;
    }

    @GET
    @Operation(hidden = true)
    public Response list(
            @PathParam("library") String name, @QueryParam("below") @Nullable String below, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        String top = below == null
                ? Versions.TOP
                : requireNonNullElse(versions.require(library, below).sortKey, Versions.TOP);
        List<VersionRow> fetched = versions.releasesBelow(library, top, PAGE_LENGTH + 1);
        List<VersionRow> releases = fetched.subList(0, Math.min(PAGE_LENGTH, fetched.size()));
        List<VersionLines.Sized> sizes = lines.sizes(releases);
        List<String> names = versions.namesWithPackage(library);
        Map<String, Object> model = cards.model(library, "releases");
        model.put("releases", lines.of(library, releases));
        model.put("next", fetched.size() > PAGE_LENGTH ? releases.get(PAGE_LENGTH - 1).name : "");
        model.put("previews", lines.of(library, versions.previews(library)));
        model.put("chart", sizes.size() > 1 ? List.of(VersionLines.chart("Size of all components", sizes)) : List.of());
        if (names.size() > 1) {
            model.put("comparable", true);
            // The names start with the releases, highest first. A lone release is compared with a preview.
            int from = new VersionName(names.get(1)).isPreview() ? 0 : 1;
            model.put("picker", UpgradePage.picker(names, names.get(from), names.get(1 - from)));
        }
        return Html.page(request, "releases", "Releases · " + name, model).build();
    }

    @GET
    @Path("{version}")
    @Operation(hidden = true)
    public Response show(
            @PathParam("library") String name, @PathParam("version") String versionName, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        VersionRow version = versions.require(library, versionName);
        PublicUrls urls = PublicUrls.of(settings, request);
        VersionLines.Line line = lines.of(library, version);
        Map<String, Object> model = cards.model(library, "releases");
        model.putAll(modelOf(notes.of(library, version), library, urls));
        model.put("shown", line);
        model.put(
                "install",
                packages.main(version)
                        .filter(row -> line.installable())
                        .map(row -> urls.install(row.name, version.name))
                        .orElse(""));
        model.put(
                "above",
                version.isRelease()
                        ? versions.releaseAbove(version).map(row -> row.name).orElse("")
                        : "");
        return Html.page(request, "release", version.name + " · " + name, model).build();
    }

    /** The releases published last, so that a patch of an older line is news too. */
    @GET
    @Path("feed")
    @Operation(hidden = true)
    public Response feed(@PathParam("library") String name, HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        PublicUrls urls = PublicUrls.of(settings, request);
        List<Feed.Entry> entries = versions.lastPublished(library, Feed.MOST_ENTRIES).stream()
                .map(release -> {
                    ReleaseNotes found = notes.of(library, release);
                    Map<String, Object> model = modelOf(found, library, urls);
                    model.put("root", urls.base() + "/");
                    model.put("deprecated", requireNonNullElse(found.deprecated(), ""));
                    return new Feed.Entry(
                            release.name,
                            name + " " + release.name,
                            urls.library(name) + "/releases/" + release.name,
                            release.publishedAt,
                            Optional.ofNullable(found.tag()).map(GitLog.Tag::author).stream()
                                    .toList(),
                            Html.FILES.render("release-notes", model));
                })
                .toList();
        return Feed.of(library, urls, "releases", "Releases of " + name, entries)
                .answer(request);
    }

    /** For the template {@code release-notes}. */
    private static Map<String, Object> modelOf(ReleaseNotes notes, LibraryRow library, PublicUrls urls) {
        Map<String, Object> model = new HashMap<>();
        Optional<GitLog.Tag> tag = Optional.ofNullable(notes.tag());
        model.put("library", library.name);
        model.put("version", notes.version());
        model.put("previous", requireNonNullElse(notes.previous(), ""));
        model.put("tagName", tag.map(GitLog.Tag::name).orElse(""));
        model.put("tagger", tag.map(GitLog.Tag::author).orElse(""));
        // npm version and its like write a message that only repeats the version.
        model.put(
                "tagMessage",
                tag.filter(found -> !found.name().equals(found.message()))
                        .map(GitLog.Tag::message)
                        .filter(message ->
                                !message.matches("(?i)((release|version):? )?v?" + Pattern.quote(notes.version())))
                        .orElse(""));
        Optional.ofNullable(notes.changelog())
                .ifPresent(excerpt -> model.put("changelog", excerpt.prose().html(FilePage.url(urls, library))));
        model.put("commitsKnown", notes.commits() != null);
        model.put(
                "commits",
                CommitLines.of(requireNonNullElse(notes.commits(), List.of()), notes.moreCommits(), COMMITS_UNFOLDED));
        model.put("compared", notes.changes() != null);
        model.put("sections", ChangeSection.of(requireNonNullElse(notes.changes(), List.of())));
        return model;
    }
}
