package dev.nuthatch.bundle.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.nuthatch.common.json.Json;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** Reads what the worker's {@code frame.ts} writes. */
final class AnswerReader {
    private static final String LONG_TEXT = "\0";

    /** An answer's JSON, and then each long text that was left out of it. */
    record Frame(long id, List<byte[]> parts) {
        Protocol.Answer answer() {
            Protocol.Answer answer = Json.read(parts.get(0), Protocol.Answer.class);
            if (parts.size() > 1) {
                restoreTexts(answer.result());
            }
            return answer;
        }

        private void restoreTexts(JsonNode node) {
            if (node instanceof ObjectNode object) {
                object.properties().stream()
                        .filter(field -> field.getValue().path(LONG_TEXT).isInt())
                        .forEach(field -> field.setValue(TextNode.valueOf(new String(
                                parts.get(field.getValue().path(LONG_TEXT).intValue()), UTF_8))));
            }
            node.forEach(this::restoreTexts);
        }
    }

    private final DataInputStream input;

    AnswerReader(InputStream input) {
        this.input = new DataInputStream(new BufferedInputStream(input));
    }

    /** Throws once the worker has ended. */
    Frame next() throws IOException {
        long id = input.readLong();
        List<byte[]> parts = new ArrayList<>();
        for (int left = input.readInt(); left > 0; left--) {
            byte[] part = new byte[input.readInt()];
            input.readFully(part);
            parts.add(part);
        }
        return new Frame(id, parts);
    }
}
