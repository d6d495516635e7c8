package dev.nuthatch.docs.page;

import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.markdown.Container;
import dev.nuthatch.docs.markdown.DemoFigure;
import dev.nuthatch.docs.markdown.DemoInclude;
import dev.nuthatch.docs.markdown.Markdown;
import dev.nuthatch.docs.page.Surroundings.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds a page's demos, and puts a {@link DemoFigure} around the source of each. */
final class Demos {

    /**
     * What runs in a container that was written for it.
     *
     * @param own the demo, unless it is the container's code
     * @param line where that code would start, if it were in the page
     * @param folded whether the source is hidden until the reader asks, as when the page shows code of its own next
     */
    record Placed(@Nullable Demo own, int line, boolean folded) {
        static Placed file(String path, boolean folded) {
            return new Placed(Demo.ofFile(path), 1, folded);
        }

        static Placed story(Origin place, String export) {
            return new Placed(Demo.ofStory(place.file(), place.line(), export), 1, false);
        }

        /** The markup gets a line with {@code <template>} above it. */
        static Placed markup(Origin place) {
            return new Placed(null, Math.max(1, place.line() - 1), true);
        }
    }

    private final Surroundings surroundings;
    private final Findings findings;
    private final DemoLanguage language;
    private final List<Demo> found = new ArrayList<>();
    private final Map<Integer, String> includedByLine = new HashMap<>();

    private final Set<String> folded = new HashSet<>();

    Demos(Surroundings surroundings, Findings findings, DemoLanguage language) {
        this.language = language;
        this.surroundings = surroundings;
        this.findings = findings;
    }

    /** The Markdown of a container that shows this code. */
    static Rewrite.Piece container(String code, String language, Origin place, Placed placed) {
        return new Rewrite.Piece(
                ":::demo\n" + fenced(code.stripTrailing() + "\n", language) + "\n:::\n", place, placed);
    }

    List<Demo> place(VueInPage page) {
        for (Container container : page.markdown().all(Container.class)) {
            if (container.kind().equals("demo")) {
                inline(container, page.demos().get(Markdown.lineOf(container)));
            }
        }
        page.markdown().all(DemoInclude.class).forEach(this::include);
        return found;
    }

    /** Hides the source of the demos that are to be folded. The site translates the summary. */
    void fold(Element article) {
        for (Element figure : article.select("figure[data-demo]")) {
            if (folded.contains(figure.attr("data-demo"))) {
                Element details = new Element("details").attr("data-source", "");
                details.appendElement("summary").text("Source");
                figure.appendChild(details.appendChildren(List.copyOf(figure.children())));
            }
        }
    }

    /** The source with each include replaced by the code that it stands for. */
    String fillIncludes(String source) {
        String[] lines = source.split("\n", -1);
        includedByLine.forEach((line, code) -> lines[line - 1] = fenced(code, "vue"));
        return String.join("\n", lines).strip() + "\n";
    }

    private static String fenced(String code, String language) {
        String fence = "```";
        while (code.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + code + fence;
    }

    /** What else the container holds is the demo's description, and stays above or below it. */
    private void inline(Container container, @Nullable Placed placed) {
        for (Node child = container.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof FencedCodeBlock code && (placed != null || language.runs(code.getInfo()))) {
                Demo demo = demoOf(code, placed);
                if (placed != null && placed.folded()) {
                    folded.add(demo.id());
                }
                show(
                        demo,
                        code,
                        code.getLiteral(),
                        demo.story() == null ? language.labelFor(code.getInfo()) : code.getInfo());
                return;
            }
        }
        findings.warn(
                Markdown.lineOf(container),
                "empty-demo",
                "The demo has no code to run",
                "Put a ```" + language.label() + " block inside it.");
    }

    private Demo demoOf(FencedCodeBlock code, @Nullable Placed placed) {
        Origin origin = findings.origin(code);
        Demo inline = Demo.inline(findings.path(), found.size() + 1, 1, code.getLiteral());
        if (placed == null) {
            return inline.writtenAt(origin.file(), origin.line() + 1);
        }
        // The page's script imports from the page's folder, also for markup that an include brings.
        return placed.own() != null
                ? placed.own()
                : inline.writtenAt(findings.path(), origin.file().equals(findings.path()) ? placed.line() : 1);
    }

    private void include(DemoInclude include) {
        int line = Markdown.lineOf(include);
        List<String> files = language.pathsFor(include.name());
        Optional<String> path =
                surroundings.ask(Question.DEMO_FOLDER, (include.component() + " " + include.group()).strip()).stream()
                        .flatMap(folder -> files.stream().flatMap(file -> TreePaths.resolve(folder, file).stream()))
                        .filter(candidate ->
                                surroundings.ask(Question.FILE_HASH, candidate).isPresent())
                        .findFirst();
        if (path.isEmpty()) {
            findings.warn(
                    line,
                    "broken-include",
                    include.component() + " has no demo " + files.get(0),
                    "Write > demo: <component folder> <file in its demo folder>.");
            include.unlink();
            return;
        }
        DecodedText source = surroundings.read(path.get());
        findings.add(source.notice());
        String code = source.text().stripTrailing() + "\n";
        includedByLine.put(line, code);
        show(Demo.ofFile(path.get()), include, code, language.labelFor(TreePaths.extension(path.get())));
    }

    private void show(Demo demo, Node place, String source, String label) {
        FencedCodeBlock code = new FencedCodeBlock();
        code.setInfo(label);
        code.setLiteral(source);
        DemoFigure figure = new DemoFigure(demo.id());
        figure.appendChild(code);
        place.insertAfter(figure);
        place.unlink();
        found.add(demo);
    }
}
