package dev.nuthatch.registry.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.PageConverter;
import dev.nuthatch.docs.page.Surroundings;
import dev.nuthatch.registry.source.VersionFiles.Document;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * A README or a changelog as safe HTML, made by the converter of docs pages. A relative link leads to the version's file. If
 * there is no such file, a link becomes its words and an image its description.
 */
public final class Prose {
    /** Stands for a byte of a file whose encoding could not be told. */
    private static final char UNREADABLE = '\ufffd';

    /** Links to files are stored as {@code /version/path}. The converter leaves no other link that starts so. */
    private final String html;

    private Prose(String html) {
        this.html = html;
    }

    /** Its headings are one level lower than written, since the page has a title of its own. */
    public static Prose of(Document document, VersionFiles files) {
        if (TreePaths.extension(document.path()).equals("txt")) {
            return plain(document.text());
        }
        Element body;
        try {
            body = parsed(PageConverter.convert(
                            document.path(),
                            new DecodedText(document.text(), UTF_8, null),
                            new Around(files),
                            Framework.VUE3)
                    .page()
                    .html());
        } catch (LibraryException tooLargeOrDeep) {
            return plain(document.text());
        }
        body.select("h1, h2, h3, h4, h5")
                .forEach(heading -> heading.tagName("h" + (heading.normalName().charAt(1) - '0' + 1)));
        body.select("img:not([src])").forEach(image -> image.replaceWith(new TextNode(image.attr("alt"))));
        Set<String> anchors = new HashSet<>(body.select("[id]").eachAttr("id"));
        anchors.addAll(body.select("a[name]").eachAttr("name"));
        for (Element link : body.select("a[href]")) {
            String href = link.attr("href");
            if (href.isEmpty() || (href.startsWith("#") && !anchors.contains(TreePaths.fromUrl(href.substring(1))))) {
                link.removeAttr("href");
            } else if (!link.hasText() && link.select("img[alt~=\\S]").isEmpty() && !link.hasAttr("aria-label")) {
                // A badge often has no description, and a screen reader needs a name for its link.
                link.attr("aria-label", href);
            }
        }
        if (document.text().indexOf(UNREADABLE) >= 0) {
            body.appendElement("p")
                    .addClass("notice")
                    .text("Some characters of " + document.path() + " could not be read. Save the file as UTF-8.");
        }
        return new Prose(body.html());
    }

    public static Prose plain(String text) {
        Element body = parsed("");
        body.appendElement("pre").attr("tabindex", "0").appendElement("code").text(text);
        return new Prose(body.html());
    }

    /** {@code filesUrl} is where the library's files are served, by version and path. It has no slash at its end. */
    public String html(String filesUrl) {
        Element body = parsed(html);
        for (String attribute : List.of("href", "src")) {
            body.select("[" + attribute + "~=^/(?!/)]")
                    .forEach(element -> element.attr(attribute, filesUrl + element.attr(attribute)));
        }
        return body.html();
    }

    private static Element parsed(String html) {
        var document = Jsoup.parseBodyFragment(html);
        document.outputSettings().prettyPrint(false);
        return document.body();
    }

    /** Tells the converter of files to link to, and of none to include. */
    private record Around(VersionFiles files) implements Surroundings {
        @Override
        public Optional<String> ask(Question question, String path) {
            return question != Question.FILE_URL
                    ? Optional.empty()
                    : Optional.of(path)
                            .filter(files::has)
                            .or(() -> files.readmePathIn(path))
                            .map(file -> "/" + files.version() + "/" + TreePaths.toUrl(file));
        }

        @Override
        public DecodedText read(String path) {
            throw new IllegalStateException("No file was offered to include, but " + path + " was asked for");
        }

        @Override
        public boolean isLfsPointer(String path) {
            return files.read(path).filter(LfsPointer::matches).isPresent();
        }
    }
}
