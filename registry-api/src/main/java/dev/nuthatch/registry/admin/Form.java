package dev.nuthatch.registry.admin;

import dev.nuthatch.registry.web.Bodies;
import java.io.InputStream;

/** A form that a browser has posted. */
final class Form {
    static final Form EMPTY = new Form(new byte[0]);

    private static final int MOST_KIBIBYTES = 64;

    private final byte[] body;

    private Form(byte[] body) {
        this.body = body;
    }

    static Form read(InputStream body) {
        return new Form(Bodies.read(body, MOST_KIBIBYTES));
    }

    /** Empty if it is not there. */
    String text(String name) {
        return Bodies.formField(body, name).strip();
    }

    boolean isChecked(String name) {
        return !text(name).isEmpty();
    }
}
