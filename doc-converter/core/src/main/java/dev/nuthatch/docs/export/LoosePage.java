package dev.nuthatch.docs.export;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.docs.ApiTable;
import dev.nuthatch.common.docs.Page;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.ConvertedPage;
import dev.nuthatch.docs.page.PageConverter;
import dev.nuthatch.docs.page.Surroundings;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Entities;

/** A Markdown file converted on its own. Paths in what it gives are relative to the working folder. */
public final class LoosePage {
    private final ConvertedPage converted;
    private final String name;

    private LoosePage(ConvertedPage converted, String name) {
        this.converted = converted;
        this.name = name;
    }

    /**
     * Throws {@link LibraryException} if the file is not text or passes a limit.
     *
     * @param linkSuffix what replaces {@code .md} in links to other Markdown files
     */
    public static LoosePage read(Path file, String linkSuffix) {
        String path = file.toAbsolutePath().normalize().toString().substring(1);
        Surroundings surroundings = new FolderSurroundings(path, linkSuffix);
        try {
            return new LoosePage(
                    PageConverter.convert(path, surroundings.read(path), surroundings, Framework.VUE3),
                    TreePaths.fileName(path));
        } catch (LibraryException e) {
            throw new LibraryException(
                    e.diagnostics().stream().map(LoosePage::relative).toList());
        }
    }

    public Page page() {
        Page page = converted.page();
        // A demo's id comes from its path, and would make the result depend on where the file is.
        String html = page.html().replaceAll("<figure data-demo=\"\\w+\">", "<figure data-demo>");
        return new Page(page.title(), page.description(), page.file(), html, page.sections(), page.markdown());
    }

    public List<Diagnostic> warnings() {
        return converted.warnings().stream().map(LoosePage::relative).toList();
    }

    /** The files that it shows or links to, as absolute paths. */
    public List<Path> files() {
        return converted.files().stream().map(path -> Path.of("/", path)).toList();
    }

    /** A whole document around the article. */
    public String htmlDocument() {
        String title = page().title().isEmpty() ? name : page().title();
        return "<!doctype html>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<title>"
                + Entities.escape(title) + "</title>\n<article>\n" + page().html() + "\n</article>\n";
    }

    public String json() {
        ObjectNode json = Json.object()
                .put("title", page().title())
                .put("description", page().description())
                .put("html", page().html());
        json.putPOJO("frontMatter", converted.frontMatter());
        json.putPOJO("sections", page().sections());
        json.putPOJO(
                "api",
                converted.tables().stream()
                        .map(table -> Json.object()
                                .put("component", table.subject().isEmpty() ? null : table.subject())
                                .putPOJO("kind", table.kind())
                                .putPOJO(
                                        "rows",
                                        table.withRows(LoosePage::relative).rows()))
                        .toList());
        json.putPOJO(
                "demos",
                converted.demos().stream()
                        .map(demo -> Json.object()
                                .put("file", relative(demo.file()))
                                .put("line", demo.line())
                                .put("source", demo.source()))
                        .toList());
        json.putPOJO("diagnostics", warnings());
        return Json.pretty(json);
    }

    private static Diagnostic relative(Diagnostic found) {
        return found.file() == null ? found : found.at(relative(found.file()), found.line(), found.column());
    }

    private static ApiTable.Row relative(ApiTable.Row row) {
        return row.includedFrom() == null ? row : row.writtenAt(relative(row.includedFrom()), row.line());
    }

    private static String relative(String path) {
        Path file = Path.of("/", path);
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }
}
