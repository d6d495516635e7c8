package dev.nuthatch.docs.page;

import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.markdown.Container;
import dev.nuthatch.docs.page.Rewrite.Piece;
import dev.nuthatch.docs.page.Surroundings.Question;
import dev.nuthatch.docs.vue.Tag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.jsoup.nodes.Entities;

/** The tags and code blocks that the sites of React libraries give a meaning: dumi's, and NutUI React's. */
final class ReactMarkup {
    /** The start of a tag that names a demo's file. */
    static final Pattern DEMO_TAG = Pattern.compile("<(?:code|CodeBlock)\\s[^<>]{0,500}?\\bsrc=");

    private static final Set<String> MARKS = Set.of("Experimental", "Deprecated", "Beta", "Alpha");
    private static final Pattern MODIFIER = Pattern.compile("[jt]sx\\s*+(?:\\|\\s*+(\\w++).*)?");

    private final Rewrite page;
    private final Surroundings surroundings;
    private final DemoFiles files;
    private final Findings findings;

    ReactMarkup(Rewrite page, Surroundings surroundings, DemoFiles files, Findings findings) {
        this.page = page;
        this.surroundings = surroundings;
        this.files = files;
        this.findings = findings;
    }

    /** Rewrites the tag if it is one of these, and says whether it was. */
    boolean rewrite(Tag tag) {
        boolean isEmpty = tag.content(page.text()).isBlank();
        Optional<String> source = tag.attribute("src");
        Optional<String> link = tag.attribute("link", "href");
        if (source.isPresent() && Set.of("code", "CodeBlock").contains(tag.name())) {
            demo(tag, source.get());
        } else if (isEmpty && MARKS.contains(tag.name()) && !tag.standsAlone()) {
            page.inline(tag.start(), tag.end(), "<Badge type=\"warning\" text=\"" + tag.name() + "\" />");
        } else if (isEmpty && tag.name().equals("API") && isDumi()) {
            // dumi puts a generated table here. The site adds its own to the page.
            page.block(tag.start(), tag.end(), List.of());
        } else if (isEmpty && tag.name().endsWith("Card") && link.isPresent() && tag.standsAlone() && isDumi()) {
            card(tag, link.get());
        } else {
            return false;
        }
        return true;
    }

    /** dumi runs a {@code jsx} or {@code tsx} block unless it says {@code | pure}, or only if it says {@code | preview}. */
    void rewrite(FencedCodeBlock fence, int start, int end) {
        Matcher info = MODIFIER.matcher(fence.getInfo());
        if (!info.matches()
                || (fence.getParent() instanceof Container box && box.kind().equals("demo"))) {
            return;
        }
        boolean runs = info.group(1) != null
                ? info.group(1).equals("preview")
                : fence.getLiteral().contains("export default")
                        && surroundings.ask(Question.DUMI_BLOCKS, "").equals(Optional.of("all"));
        if (runs) {
            DemoOptions options = DemoOptions.of(fence.getLiteral(), Map.of());
            Origin place = page.originOf(start);
            Demos.Placed placed =
                    new Demos.Placed(null, place.line() + 1 + options.skippedLines(), options.has("inline"));
            page.block(start, end, shown(options, fence.getInfo(), place, placed));
        }
    }

    private boolean isDumi() {
        return surroundings.ask(Question.DUMI_BLOCKS, "").isPresent();
    }

    private void demo(Tag tag, String written) {
        Origin place = page.originOf(tag.start());
        Map<String, String> attributes = new HashMap<>(tag.attributes());
        if (!tag.content(page.text()).isBlank()) {
            attributes.put("title", tag.content(page.text()));
        }
        // NutUI React's paths start in the folder of demos beside the page.
        Optional<String> path = files.listed(written, place.file())
                .or(() -> files.listed("demos/" + written, place.file()))
                .or(() -> files.listed(written.replaceFirst("^@/", "/src/"), place.file()));
        List<Piece> pieces = List.of();
        if (path.isPresent()) {
            DecodedText source = surroundings.read(path.get());
            findings.add(source.notice());
            DemoOptions options = DemoOptions.of(source.text(), attributes);
            Demos.Placed placed = Demos.Placed.file(path.get(), options.has("inline"));
            pieces = shown(options, TreePaths.extension(path.get()), place, placed);
        } else if (!DemoOptions.of("", attributes).has("debug")) {
            page.warn(
                    tag.start(),
                    "broken-include",
                    "There is no demo " + written,
                    "Give the path of a .tsx or .jsx file, from this page or from the folder demos beside it.");
        }
        page.block(tag.start(), tag.end(), pieces);
    }

    /** A debug demo is for the library's own developers, and dumi's built sites hide it too. */
    private static List<Piece> shown(DemoOptions options, String language, Origin place, Demos.Placed placed) {
        if (options.has("debug")) {
            return List.of();
        }
        List<Piece> pieces = new ArrayList<>(options.captions(place));
        pieces.add(Demos.container(options.code(), DemoLanguage.JSX.labelFor(language), place, placed));
        return pieces;
    }

    private void card(Tag tag, String link) {
        String html = "<p><a href=\"%s\">%s</a>%s</p>"
                .formatted(
                        Entities.escape(link).replace("\"", "&quot;"),
                        Entities.escape(tag.attribute("title").orElse(link)),
                        tag.attribute("description")
                                .map(words -> ": " + Entities.escape(words))
                                .orElse(""));
        page.block(tag.start(), tag.end(), List.of(new Piece(html, page.originOf(tag.start()))));
    }
}
