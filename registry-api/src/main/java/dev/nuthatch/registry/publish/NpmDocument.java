package dev.nuthatch.registry.publish;

import com.fasterxml.jackson.core.Base64Variants;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.npm.DistTags;
import dev.nuthatch.registry.npm.Integrity;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What an npm client sends to change a package: a packument, and to publish, a tarball in Base64 among its attachments.
 *
 * @param packument without the attachments
 * @param attachments their names
 */
record NpmDocument(ObjectNode packument, List<String> attachments) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_JSON_MIB = 32;
    private static final String TOO_MUCH_JSON =
            "The body, without its tarball, is larger than the limit of " + MOST_JSON_MIB + " MiB";
    private static final String TOO_LARGE =
            "The tarball is larger than the limit of " + (GivenPackage.MOST_BYTES >> 20) + " MiB";

    /** Writes the tarball, if there is one, to {@code tarball}. */
    static NpmDocument read(InputStream body, OutputStream tarball) {
        Allowance limited = new Allowance(body, MOST_JSON_MIB << 20, TOO_MUCH_JSON);
        NpmDocument document = new NpmDocument(Json.object(), new ArrayList<>());
        try (JsonParser parser = JSON.createParser(limited)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw Problem.badRequest("The body is not a JSON object");
            }
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.START_OBJECT && field.equals("_attachments")) {
                    document.readAttachments(parser, limited, tarball);
                } else {
                    document.packument.set(field, JSON.readTree(parser));
                }
            }
            return document;
        } catch (JsonProcessingException e) {
            // The parser's own message quotes the body, which may hold a secret.
            throw Problem.badRequest("The body is not a JSON object, or is cut short");
        } catch (IOException e) {
            throw Problem.badRequest("The body could not be read: " + e.getMessage());
        }
    }

    private void readAttachments(JsonParser parser, Allowance limited, OutputStream tarball) throws IOException {
        for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
            if (isTarball(name) && hasTarball()) {
                throw Problem.badRequest("Publish one tarball at a time");
            }
            attachments.add(name);
            if (parser.nextToken() != JsonToken.START_OBJECT || !isTarball(name)) {
                parser.skipChildren();
                continue;
            }
            boolean copied = false;
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING && field.equals("data") && !copied) {
                    // Base64 takes four bytes for three, and a little more if its slashes are escaped.
                    long left = limited.allow(GivenPackage.MOST_BYTES * 14L / 10, TOO_LARGE);
                    copy(parser, tarball);
                    limited.allow(left, TOO_MUCH_JSON);
                    copied = true;
                } else {
                    parser.skipChildren();
                }
            }
        }
    }

    private static void copy(JsonParser parser, OutputStream tarball) throws IOException {
        try {
            if (parser.readBinaryValue(Base64Variants.MIME_NO_LINEFEEDS.withPaddingAllowed(), tarball)
                    > GivenPackage.MOST_BYTES) {
                throw new Problem(Response.Status.REQUEST_ENTITY_TOO_LARGE, TOO_LARGE);
            }
        } catch (IllegalArgumentException | JsonProcessingException e) {
            throw Problem.badRequest("The tarball is not valid Base64, or is cut short");
        }
    }

    private static boolean isTarball(String attachment) {
        return !attachment.endsWith(".sigstore");
    }

    boolean hasTarball() {
        return attachments.stream().anyMatch(NpmDocument::isTarball);
    }

    boolean hasProvenance() {
        return !attachments.stream().allMatch(NpmDocument::isTarball);
    }

    /** The version that is being published, as the client wrote it. */
    String version() {
        JsonNode versions = packument.path("versions");
        if (!versions.isObject() || versions.size() != 1) {
            throw Problem.badRequest("To publish, versions must have exactly one version");
        }
        return versions.fieldNames().next();
    }

    /** The hashes that the client took of the tarball. */
    Integrity integrity() {
        return Integrity.of(packument.path("versions").path(version()).path("dist"));
    }

    /** Empty if the client asks for none. */
    Optional<String> distTag() {
        Set<String> tags = Json.texts(packument.path("dist-tags")).keySet();
        if (tags.size() > 1) {
            throw Problem.badRequest("Publish with one dist-tag, and add others with npm dist-tag");
        }
        return tags.stream().findFirst().map(DistTags::valid);
    }
}
