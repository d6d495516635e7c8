package dev.nuthatch.registry.web;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.site.Site;
import dev.nuthatch.site.SiteFile;
import dev.nuthatch.site.Templates;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;

/** The registry's own pages. Their links are relative, so they work under any public URL. */
public final class Html {
    public static final Templates FILES = new Templates(Html.class, "nuthatch-pages");

    private Html() {}

    public static Response.ResponseBuilder page(
            HttpServerRequest request, String template, String title, Map<String, ?> content) {
        return page(
                request,
                template,
                title,
                content,
                CDI.current().select(Visitor.Finder.class).get().find(request));
    }

    /** For a visitor who has just been signed out, although the request still has their cookies. */
    public static Response.ResponseBuilder strangersPage(
            HttpServerRequest request, String template, String title, Map<String, ?> content) {
        return page(request, template, title, content, Visitor.STRANGER);
    }

    private static Response.ResponseBuilder page(
            HttpServerRequest request, String template, String title, Map<String, ?> content, Visitor visitor) {
        Map<String, Object> model = new HashMap<>(content);
        model.put("visitor", visitor);
        boolean worthReturning =
                request.method().equals(HttpMethod.GET) && !request.path().matches("/(login.*)?");
        model.put("afterSignIn", worthReturning ? TreePaths.toUrl(request.path().replaceFirst("^/+", "")) : "");
        model.put("title", title);
        model.put("root", root(request));
        model.put("scriptWords", Site.scriptWords("en"));
        model.put("here", TreePaths.toUrl(request.uri().replaceFirst("^/+", "")));
        return Response.ok(FILES.render(template, model), "text/html; charset=utf-8")
                .header("Content-Security-Policy", SiteFile.PAGE_POLICY + "; frame-ancestors 'none'")
                .header("Cache-Control", "no-store");
    }

    /** Leads to a path below the root. A browser resolves it against the URL that it used, whatever the proxy did. */
    public static Response.ResponseBuilder seeOther(HttpServerRequest request, String path) {
        return Response.status(Response.Status.SEE_OTHER).header("Location", root(request) + path);
    }

    public static Response.ResponseBuilder file(HttpServerRequest request, SiteFile file, boolean immutable) {
        return Etags.answer(request, file.body(), file.mediaType(), immutable ? Etags.FOREVER : Etags.CHECK_FIRST)
                .header("Content-Security-Policy", file.policy());
    }

    private static String root(HttpServerRequest request) {
        return "./"
                + "../".repeat((int)
                        Math.max(0, request.path().chars().filter(c -> c == '/').count() - 1));
    }
}
