package dev.nuthatch.cli.admin;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.cli.host.Terminal;
import dev.nuthatch.common.text.DecodedText;
import java.io.Console;
import java.io.IOException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** Reads secrets from the terminal, or one to a line from standard input. As arguments, other users of the machine could read them. */
final class SecretPrompt {
    private @Nullable Iterator<String> lines;

    /** An empty answer removes the secret. */
    String ask(String label) throws IOException {
        Console terminal = Terminal.find().orElse(null);
        if (terminal != null) {
            return new String(requireNonNullElse(terminal.readPassword("%s: ", label), new char[0]));
        }
        if (lines == null) {
            lines = DecodedText.of("standard input", System.in.readAllBytes())
                    .text()
                    .strip()
                    .lines()
                    .iterator();
        }
        return lines.hasNext() ? lines.next().strip() : "";
    }
}
