package dev.nuthatch.docs.markdown;

import org.commonmark.node.CustomBlock;

/** A block between {@code :::kind title} and {@code :::}. */
public final class Container extends CustomBlock {
    private final String kind;
    private final String title;
    private boolean closed;

    Container(String kind, String title) {
        this.kind = kind;
        this.title = title;
    }

    public String kind() {
        return kind;
    }

    public String title() {
        return title;
    }

    /** False if it ran to the end of the page, or of the block around it. */
    public boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
    }
}
