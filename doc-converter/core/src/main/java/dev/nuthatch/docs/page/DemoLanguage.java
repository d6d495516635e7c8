package dev.nuthatch.docs.page;

import dev.nuthatch.common.library.Framework;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a framework's demos are written in. */
enum DemoLanguage {
    VUE("vue", "(vue|html)\\b.*|", "\\.vue$", ".vue .demo.vue /index.vue"),
    JSX("tsx", "([jt]sx?|javascript|typescript)\\b.*|", "$", ".tsx .jsx /index.tsx /index.jsx");

    private static final Pattern SCRIPT = Pattern.compile(".*\\.([jt]sx|js)");

    private final String label;
    private final Pattern fence;
    private final String extension;
    /** What the name of a demo may lack, with spaces between. */
    private final String endings;

    DemoLanguage(String label, String fence, String extension, String endings) {
        this.label = label;
        this.fence = Pattern.compile(fence, Pattern.CASE_INSENSITIVE);
        this.extension = extension;
        this.endings = endings;
    }

    static DemoLanguage of(Framework framework) {
        return framework == Framework.REACT ? JSX : VUE;
    }

    /** The usual word after a code block's backticks. */
    String label() {
        return label;
    }

    /** The language in which to show a demo whose file or code block has this extension or word. */
    String labelFor(String written) {
        return this == JSX && written.startsWith("j") ? "jsx" : label;
    }

    /** Whether a code block with this text after its backticks is the one that a {@code :::demo} runs. */
    boolean runs(String info) {
        return fence.matcher(info).matches();
    }

    /** The paths that a page may mean by this name of a demo. */
    List<String> pathsFor(String written) {
        if (this == JSX && SCRIPT.matcher(written).matches()) {
            return List.of(written);
        }
        String stem = written.replaceFirst(extension, "");
        return Stream.of(endings.split(" ")).map(ending -> stem + ending).toList();
    }
}
