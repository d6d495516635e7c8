package dev.nuthatch.bundle.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Nuthatch's own scripts that go into packages. They are compiled along with the library. */
public enum Shipped {
    INSTALL("install.js"),
    RESOLVER("resolver.js");

    private final String file;

    Shipped(String file) {
        this.file = file;
    }

    /** Its path in the workspace. */
    public String path() {
        return BuildPlan.FOLDER + "/runtime/shipped-" + file;
    }

    String text() {
        try (InputStream script = requireNonNull(Shipped.class.getResourceAsStream("/nuthatch-shipped/" + file))) {
            return new String(script.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
