package dev.nuthatch.registry.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.text.DecodedText;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.jboss.logging.Logger;

/** Reads request bodies within a limit. */
public final class Bodies {
    private static final Logger LOG = Logger.getLogger(Bodies.class);
    private static final int DRAINED_MIB = 64;

    private Bodies() {}

    public static byte[] read(InputStream body, int mostKibibytes) {
        try {
            byte[] bytes = body.readNBytes((mostKibibytes << 10) + 1);
            if (bytes.length > mostKibibytes << 10) {
                drain(body, DRAINED_MIB);
                throw new Problem(
                        Response.Status.REQUEST_ENTITY_TOO_LARGE,
                        "The body is larger than the limit of " + mostKibibytes + " KiB");
            }
            return bytes;
        } catch (IOException e) {
            throw Problem.badRequest("The body could not be read: " + e.getMessage());
        }
    }

    /** Reads what is left. A client that is still sending would see a broken connection rather than the answer. */
    public static void drain(InputStream body, long mostMib) {
        try {
            IOUtils.skip(body, mostMib << 20);
        } catch (IOException gone) {
            LOG.debug("The client went away", gone);
        }
    }

    public static InputStream inflated(HttpServerRequest request, InputStream body) {
        try {
            return "gzip".equals(request.getHeader("Content-Encoding")) ? new GZIPInputStream(body) : body;
        } catch (IOException e) {
            throw Problem.badRequest("The body is said to be gzip, and is not");
        }
    }

    /** The message never quotes the body, which may hold a secret. */
    public static ObjectNode object(byte[] json) {
        try {
            return JsonFile.parse("body", DecodedText.of("body", json).text()).root();
        } catch (LibraryException e) {
            Diagnostic cause = e.diagnostics().get(0);
            throw Problem.badRequest("The body is not a JSON object: see its line " + cause.line()
                    + (cause.column() == null ? "" : ", column " + cause.column()));
        }
    }

    /** A field of a form; empty if there is none. */
    public static String formField(byte[] form, String name) {
        try {
            return Stream.of(new String(form, UTF_8).split("&", -1))
                    .filter(field -> field.startsWith(name + "="))
                    .map(field -> URLDecoder.decode(field.substring(name.length() + 1), UTF_8))
                    .findFirst()
                    .orElse("");
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest("The form has a % that is not followed by two hex digits");
        }
    }
}
