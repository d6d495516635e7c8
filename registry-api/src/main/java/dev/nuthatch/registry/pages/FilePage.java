package dev.nuthatch.registry.pages;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.source.Prose;
import dev.nuthatch.registry.source.Sources;
import dev.nuthatch.registry.source.VersionFiles;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Html;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import dev.nuthatch.site.SiteFile;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A file that a README or a changelog links to. Whoever may read the library could also clone or install it. */
@Path("/libraries/{library}/files/{version}/{file: .+}")
public class FilePage {
    private static final int LARGEST_SHOWN = 1 << 20;

    private final Caller caller;
    private final Cards cards;
    private final Versions versions;
    private final Sources sources;
    private final RegistrySettings settings;

    FilePage(Caller caller, Cards cards, Versions versions, Sources sources, RegistrySettings settings) {
        this.caller = caller;
        this.cards = cards;
        this.versions = versions;
        this.sources = sources;
        this.settings = settings;
    }

    /** What {@link Prose#html} takes. */
    static String url(PublicUrls urls, LibraryRow library) {
        return urls.library(library.name) + "/files";
    }

    /** Text is shown in a page. Anything else is sent as it is, in a sandbox. */
    @GET
    @Operation(hidden = true)
    public Response show(
            @PathParam("library") String name,
            @PathParam("version") String versionName,
            @PathParam("file") String path,
            HttpServerRequest request) {
        LibraryRow library = caller.readable(name);
        VersionFiles files = sources.of(library, versions.require(library, versionName));
        byte[] bytes =
                files.read(path).orElseThrow(() -> Problem.notFound(name + " " + versionName + " has no file " + path));
        SiteFile raw = SiteFile.sandboxed(path, bytes);
        Optional<String> text = bytes.length > LARGEST_SHOWN || raw.mediaType().matches("(image|video|font)/.*|.*/pdf")
                ? Optional.empty()
                : textOf(path, bytes);
        if (text.isEmpty()) {
            return Html.file(request, raw, false).build();
        }
        Prose prose = TreePaths.extension(path).matches("md|markdown")
                ? Prose.of(new VersionFiles.Document(path, text.get()), files)
                : Prose.plain(text.get());
        Map<String, Object> model = cards.model(library, "file");
        model.put("path", path);
        model.put("version", files.version());
        model.put("html", prose.html(url(PublicUrls.of(settings, request), library)));
        return Html.page(request, "file", path + " · " + name, model).build();
    }

    private static Optional<String> textOf(String path, byte[] bytes) {
        try {
            return Optional.of(DecodedText.of(path, bytes).text());
        } catch (LibraryException binary) {
            return Optional.empty();
        }
    }
}
