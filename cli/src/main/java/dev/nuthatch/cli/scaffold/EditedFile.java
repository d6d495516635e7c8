package dev.nuthatch.cli.scaffold;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.text.DecodedText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A user's file, to which text is added in its own encoding and with its own line ends. */
record EditedFile(Path path, Charset charset, String text) {
    static EditedFile read(Path path) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        Charset charset = DecodedText.of(path.toString(), bytes).charset();
        return new EditedFile(path, charset, new String(bytes, charset));
    }

    EditedFile inserted(int offset, String more) {
        if (!charset.newEncoder().canEncode(more)) {
            throw new Failure(path + " is in " + charset + ", which cannot hold the new text. Save it as UTF-8");
        }
        String lineEnd = Pattern.compile("\r*\n|\r")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("\n");
        return new EditedFile(
                path, charset, text.substring(0, offset) + more.replace("\n", lineEnd) + text.substring(offset));
    }

    void write() throws IOException {
        Files.write(path, text.getBytes(charset));
    }
}
