package dev.nuthatch.docs.markdown;

import java.util.Set;
import org.commonmark.node.CustomBlock;

/** A block between {@code :::kind title} and {@code :::}, or a GitHub alert. Its first child may be its {@link Title}. */
public final class Container extends CustomBlock {
    /** The kinds that are drawn as a coloured box. */
    public static final Set<String> CALLOUTS =
            Set.of("tip", "info", "note", "important", "warning", "caution", "danger");

    /** The title, parsed as inline Markdown. Outside a callout or details it is shown as a paragraph. */
    public static final class Title extends CustomBlock {}

    private final String kind;
    private final String title;
    private final boolean expanded;
    private boolean closed;

    Container(String kind, String title, boolean expanded) {
        this.kind = kind;
        this.title = title;
        this.expanded = expanded;
    }

    public String kind() {
        return kind;
    }

    /** As it was written. */
    public String title() {
        return title;
    }

    /** Whether its title ends in <code>{open}</code>. */
    boolean isExpanded() {
        return expanded;
    }

    /** False if it ran to the end of the page, or of the block around it. */
    public boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
    }
}
