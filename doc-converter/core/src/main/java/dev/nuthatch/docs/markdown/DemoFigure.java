package dev.nuthatch.docs.markdown;

import org.commonmark.node.CustomBlock;

/** The place of a live demo. Its child is the code block that shows the demo's source. */
public final class DemoFigure extends CustomBlock {
    private final String id;

    public DemoFigure(String id) {
        this.id = id;
    }

    String id() {
        return id;
    }
}
