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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;

/** Finds a page's demos, and puts a {@link DemoFigure} around the source of each. */
final class Demos {
    private static final Pattern VUE_FENCE = Pattern.compile("(?i)(vue|html)\\b.*|");

    private final Surroundings surroundings;
    private final Findings findings;
    private final List<Demo> found = new ArrayList<>();
    private final Map<Integer, String> includedByLine = new HashMap<>();

    Demos(Surroundings surroundings, Findings findings) {
        this.surroundings = surroundings;
        this.findings = findings;
    }

    List<Demo> place(Markdown markdown) {
        markdown.all(Container.class).stream()
                .filter(container -> container.kind().equals("demo"))
                .forEach(this::inline);
        markdown.all(DemoInclude.class).forEach(this::include);
        return found;
    }

    /** The source with each include replaced by the code that it stands for. */
    String fillIncludes(String source) {
        String[] lines = source.split("\n", -1);
        includedByLine.forEach((line, code) -> {
            String fence = "```";
            while (code.contains(fence)) {
                fence += "`";
            }
            lines[line - 1] = fence + "vue\n" + code + fence;
        });
        return String.join("\n", lines).strip() + "\n";
    }

    private void inline(Container container) {
        for (Node child = container.getFirstChild(); child != null; child = child.getNext()) {
            if (child instanceof FencedCodeBlock code
                    && VUE_FENCE.matcher(code.getInfo()).matches()) {
                show(
                        Demo.inline(findings.path(), found.size() + 1, Markdown.lineOf(code) + 1, code.getLiteral()),
                        code,
                        code.getLiteral());
                return;
            }
        }
        findings.warn(
                Markdown.lineOf(container),
                "empty-demo",
                "The demo has no code to run",
                "Put a ```vue block inside it.");
    }

    private void include(DemoInclude include) {
        int line = Markdown.lineOf(include);
        String file = include.name().replaceFirst("\\.vue$", "") + ".vue";
        Optional<String> path = surroundings
                .ask(Question.DEMO_FOLDER, (include.component() + " " + include.group()).strip())
                .flatMap(folder -> TreePaths.resolve(folder, file))
                .filter(candidate ->
                        surroundings.ask(Question.FILE_HASH, candidate).isPresent());
        if (path.isEmpty()) {
            findings.warn(
                    line,
                    "broken-include",
                    include.component() + " has no demo " + file,
                    "Write > demo: <component folder> <file in its demo folder>.");
            include.unlink();
            return;
        }
        DecodedText source = surroundings.read(path.get());
        findings.add(source.notice());
        String code = source.text().stripTrailing() + "\n";
        includedByLine.put(line, code);
        show(Demo.ofFile(path.get()), include, code);
    }

    private void show(Demo demo, Node place, String source) {
        FencedCodeBlock code = new FencedCodeBlock();
        code.setInfo("vue");
        code.setLiteral(source);
        DemoFigure figure = new DemoFigure(demo.id());
        figure.appendChild(code);
        place.insertAfter(figure);
        place.unlink();
        found.add(demo);
    }
}
