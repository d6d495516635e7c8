package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Markdown;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * In CommonMark a tag on its own line starts HTML that lasts until an empty line, and so swallows a code block straight
 * below it. In VitePress a component's tag does not. This puts the empty line in.
 */
final class SwallowedBlocks {
    private static final Pattern COMPONENT = Pattern.compile(" {0,3}</?(?:[A-Z]|[a-z]++-).*>\\s*+");
    private static final Pattern FENCE = Pattern.compile("\\s*+(`{3,}+|~{3,}+)([^`]*+)");
    private static final Pattern BLOCK = Pattern.compile(" {0,3}(?:```|~~~|:::|<<< |#{1,6} )");

    private SwallowedBlocks() {}

    static Markdown freed(Markdown markdown, Findings findings) {
        String text = markdown.frontMatter().body();
        Rewrite page = new Rewrite(text, findings);
        String[] lines = text.split("\n", -1);
        String openFence = "";
        for (int i = 0; i < lines.length; i++) {
            if (openFence.isEmpty()
                    && i > 0
                    && BLOCK.matcher(lines[i]).lookingAt()
                    && COMPONENT.matcher(lines[i - 1]).matches()) {
                page.block(page.lines().start(i), page.lines().start(i), List.of());
            }
            Matcher fence = FENCE.matcher(lines[i]);
            if (fence.matches()) {
                boolean closes =
                        fence.group(1).startsWith(openFence) && fence.group(2).isBlank();
                openFence = openFence.isEmpty() ? fence.group(1) : closes ? "" : openFence;
            }
        }
        return page.isEmpty() ? markdown : markdown.withBody(findings.path(), page.apply());
    }
}
