package dev.nuthatch.common.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSNode;
import org.treesitter.TSTreeCursor;

/** A node of the syntax tree. It is never one of tree-sitter's null nodes, whose methods can crash the JVM. */
public final class Syntax {
    private final TSNode node;
    private final String path;
    private final String source;
    private final String type;
    private @Nullable List<Syntax> parts;

    Syntax(TSNode node, String path, String source) {
        this.node = node;
        this.path = path;
        this.source = source;
        this.type = node.getType();
    }

    /** The grammar's name for it, such as {@code call_expression}. A keyword or an operator is its own type. */
    public String type() {
        return type;
    }

    public boolean is(String... types) {
        return Arrays.asList(types).contains(type);
    }

    String path() {
        return path;
    }

    public int line() {
        return node.getStartPoint().getRow() + 1;
    }

    public int start() {
        return node.getStartByte() / 2;
    }

    public int end() {
        return node.getEndByte() / 2;
    }

    public String text() {
        return source.substring(start(), end());
    }

    /** The start of its text. */
    public String text(int mostCharacters) {
        return source.substring(start(), Math.min(end(), start() + mostCharacters));
    }

    /** An identifier as written, or the content of a string literal. */
    public String name() {
        return is("string") ? Literals.string(this) : text();
    }

    /** Whether it is written so, without copying its text. */
    public boolean reads(String expected) {
        return end() - start() == expected.length() && source.startsWith(expected, start());
    }

    public Optional<Syntax> field(String name) {
        TSNode child = node.getChildByFieldName(name);
        return child.isNull() ? Optional.empty() : Optional.of(new Syntax(child, path, source));
    }

    /** Without keywords, punctuation and comments. */
    public List<Syntax> children() {
        return node.getNamedChildCount() == 0
                ? List.of()
                : parts().stream().filter(part -> part.node.isNamed()).toList();
    }

    /** With keywords and punctuation. */
    public List<Syntax> parts() {
        if (parts == null) {
            List<Syntax> found = new ArrayList<>();
            // Asking for each child by its index would take quadratic time.
            try (TSTreeCursor cursor = new TSTreeCursor(node)) {
                for (boolean more = cursor.gotoFirstChild(); more; more = cursor.gotoNextSibling()) {
                    found.add(new Syntax(cursor.currentNode(), path, source));
                }
            }
            found.removeIf(part -> part.is("comment"));
            parts = found;
        }
        return parts;
    }

    public boolean has(String keyword) {
        return parts().stream().anyMatch(part -> part.is(keyword));
    }

    /** Those below it of any of these types, comments included, but none inside another. */
    public List<Syntax> find(String... types) {
        List<String> wanted = List.of(types);
        List<Syntax> found = new ArrayList<>();
        try (TSTreeCursor cursor = new TSTreeCursor(node)) {
            for (boolean more = cursor.gotoFirstChild(); more; ) {
                Syntax next = new Syntax(cursor.currentNode(), path, source);
                if (wanted.contains(next.type)) {
                    found.add(next);
                } else if (cursor.gotoFirstChild()) {
                    continue;
                }
                while (more && !cursor.gotoNextSibling()) {
                    more = cursor.gotoParent();
                }
            }
        }
        return found;
    }

    /** The leaves below it, in the order of the text. */
    public List<Syntax> tokens() {
        List<Syntax> tokens = new ArrayList<>();
        Deque<Syntax> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Syntax next = waiting.pop();
            List<Syntax> parts = next.parts();
            if (parts.isEmpty()) {
                tokens.add(next);
            }
            for (int i = parts.size() - 1; i >= 0; i--) {
                waiting.push(parts.get(i));
            }
        }
        return tokens;
    }

    public boolean hasError() {
        return node.hasError();
    }

    /** The innermost node of the first syntax error in it. */
    public Syntax firstError() {
        Syntax found = this;
        while (true) {
            Optional<Syntax> inner =
                    found.parts().stream().filter(Syntax::hasError).findFirst();
            if (inner.isEmpty()) {
                return found;
            }
            found = inner.get();
        }
    }
}
