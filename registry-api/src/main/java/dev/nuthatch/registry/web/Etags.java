package dev.nuthatch.registry.web;

import dev.nuthatch.common.blob.Hashes;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;

/** Answers that a client may keep and check again. */
public final class Etags {
    public static final String FOREVER = "max-age=31536000, immutable";
    public static final String CHECK_FIRST = "no-cache";

    private Etags() {}

    /** The body, or 304 if the client has it. The tag is weak, because the body may be compressed on its way. */
    public static Response.ResponseBuilder answer(
            HttpServerRequest request, byte[] body, String mediaType, String cacheControl) {
        String tag = "\"" + Hashes.of(body).substring(0, 32) + "\"";
        String known = request.getHeader("If-None-Match");
        Response.ResponseBuilder response =
                known != null && known.contains(tag) ? Response.notModified() : Response.ok(body, mediaType);
        return response.header("ETag", "W/" + tag).header("Cache-Control", cacheControl);
    }
}
