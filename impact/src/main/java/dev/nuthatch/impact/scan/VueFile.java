package dev.nuthatch.impact.scan;

import static dev.nuthatch.impact.scan.Expr.Either.NOTHING;

import dev.nuthatch.common.script.Syntax;
import java.util.List;
import org.jsoup.nodes.Element;

/** Hands each block of a single-file component to its reader. */
final class VueFile {
    private VueFile() {}

    static void read(Code code, String text) {
        AppFile file = code.file();
        Markup markup = new Markup(text);
        List<Element> blocks = markup.root().children();
        Scope setup = Scope.root();
        for (Element block : blocks) {
            Code inside = code.at(block.sourceRange().endPos());
            if (markup.isUnclosed(block)) {
                file.syntaxError(block.sourceRange().startPos());
            }
            if (block.nameIs("script") && block.hasAttr("src")) {
                file.exports.put("default", new Expr.Import(file.path, block.attr("src")).get("default"));
            } else if (block.nameIs("script")) {
                Syntax script = inside.parse(block.attr("lang").equals("ts") ? "ts" : "tsx", markup.inside(block));
                new ScriptReader(inside).readAll(script, file.scope);
                setup = block.hasAttr("setup") ? file.scope : setup;
            } else if (block.nameIs("style")) {
                SheetReader.read(inside, markup.inside(block));
            }
        }
        Site.Owner owner = new Site.Owner(setup, file.exports.getOrDefault("default", NOTHING));
        for (Element block :
                blocks.stream().filter(one -> one.nameIs("template")).toList()) {
            if (block.hasAttr("src") || !block.attr("lang").matches("|html")) {
                String what = block.hasAttr("src") ? "A template in another file" : "A template that is not HTML";
                file.notRead(block.sourceRange().startPos(), what);
            } else {
                new TemplateReader(code, markup, owner).read(block);
            }
        }
    }
}
