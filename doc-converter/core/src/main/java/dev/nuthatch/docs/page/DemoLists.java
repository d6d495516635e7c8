package dev.nuthatch.docs.page;

import dev.nuthatch.docs.markdown.Container;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.vue.Lines;
import dev.nuthatch.docs.vue.PageScript;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The blocks that name demo files: a {@code demo} fence, and a {@code :::demo} container that ends in a path. */
final class DemoLists {
    /** By the convention of the fence, a file such as {@code rtl-debug.vue} is for the library's own developers. */
    private static final Pattern DEBUG = Pattern.compile("[Dd]ebug[-\\d]*+(\\.\\w++)*+$");

    private final Rewrite page;
    private final DemoFiles files;
    private final PageScript script;
    private final @Nullable ReactMarkup react;
    private int level = 2;

    DemoLists(Rewrite page, DemoFiles files, PageScript script, @Nullable ReactMarkup react) {
        this.react = react;
        this.page = page;
        this.files = files;
        this.script = script;
    }

    void rewrite(Markdown markdown) {
        for (Node node : markdown.nodes()) {
            if (node instanceof Heading heading) {
                level = Math.min(6, heading.getLevel() + 1);
            } else if (node instanceof FencedCodeBlock fence && fence.getInfo().equals("demo")) {
                list(fence);
            } else if (node instanceof FencedCodeBlock fence && isImports(fence)) {
                script.addImports(fence.getLiteral()
                        .lines()
                        .map(line -> line.split(":", 2)[1].strip())
                        .collect(Collectors.joining("\n")));
                page.block(startOf(fence), endOf(fence), List.of());
            } else if (node instanceof FencedCodeBlock fence && react != null) {
                react.rewrite(fence, startOf(fence), endOf(fence));
            } else if (node instanceof Container container && container.kind().equals("demo")) {
                container(container);
            }
        }
    }

    /** Lines such as {@code Chart: import Chart from './chart.vue'}, which give the page's own components. */
    private static boolean isImports(FencedCodeBlock fence) {
        return fence.getInfo().equals("component")
                && fence.getLiteral().lines().allMatch(line -> line.matches("[\\w, ]++:\\s*+import .*"));
    }

    private void list(FencedCodeBlock fence) {
        Lines lines = page.lines();
        int start = startOf(fence);
        int line = Markdown.lineOf(fence);
        for (String written : fence.getLiteral().lines().map(String::strip).toList()) {
            int index = lines.start(line++);
            if (written.isEmpty() || DEBUG.matcher(written).find()) {
                continue;
            }
            Origin place = page.originOf(index);
            files.listed(written, place.file())
                    .ifPresentOrElse(
                            path -> page.block(start, start, files.show(path, place, false, level)),
                            () -> page.warn(
                                    index,
                                    "broken-include",
                                    "There is no demo " + written,
                                    "List " + (react == null ? ".vue or .demo.vue" : ".tsx or .jsx")
                                            + " files, relative to this page."));
        }
        page.block(start, endOf(fence), List.of());
    }

    /** The title is the demo's description. It is Markdown, which a container's title is not. */
    private void container(Container container) {
        int start = startOf(container);
        int firstEnd = page.lines().end(Markdown.lineOf(container) - 1);
        Origin place = page.originOf(start);
        List<Piece> pieces = new ArrayList<>();
        if (!container.title().isEmpty()) {
            pieces.add(new Piece(container.title() + "\n", place));
        }
        Optional<Piece> file = Optional.empty();
        if (container.getLastChild() instanceof Paragraph last) {
            String written = page.text().substring(startOf(last), endOf(last)).strip();
            file = files.listed(written, place.file())
                    .or(() -> Optional.of(files.named(written))
                            .filter(all -> all.size() == 1)
                            .map(all -> all.get(0)))
                    .map(path -> files.show(path, place, false, level))
                    .map(shown -> shown.get(shown.size() - 1));
            file.ifPresent(demo -> page.block(startOf(last), endOf(last), List.of(demo)));
        }
        boolean holdsDemo = file.isPresent() || holdsDemoTag(container);
        if (!pieces.isEmpty() || holdsDemo) {
            pieces.add(new Piece(holdsDemo ? ":::card" : ":::demo", place));
            page.block(start, firstEnd, pieces);
        }
    }

    /** Such a tag becomes a container of its own. */
    private boolean holdsDemoTag(Container container) {
        for (Node child = container.getFirstChild(); react != null && child != null; child = child.getNext()) {
            if ((child instanceof Paragraph || child instanceof HtmlBlock)
                    && ReactMarkup.DEMO_TAG
                            .matcher(page.text())
                            .region(startOf(child), endOf(child))
                            .find()) {
                return true;
            }
        }
        return false;
    }

    private int startOf(Node node) {
        SourceSpan first = node.getSourceSpans().get(0);
        return Math.min(
                page.lines().start(first.getLineIndex()) + first.getColumnIndex(),
                page.lines().end(first.getLineIndex()));
    }

    private int endOf(Node node) {
        return page.lines()
                .end(node.getSourceSpans().get(node.getSourceSpans().size() - 1).getLineIndex());
    }
}
