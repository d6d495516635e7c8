package dev.nuthatch.docs.page;

import dev.nuthatch.common.text.LfsPointer;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.docs.page.Surroundings.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Decides every URL in a page. One that is neither on the web nor in the library is taken out, with a warning. */
final class Links {
    private static final Pattern WEB = Pattern.compile("(?i)https?://|//");
    private static final Pattern CONTACT = Pattern.compile("(?i)mailto:|tel:");
    private static final Pattern INLINE_IMAGE =
            Pattern.compile("(?i)data:image/(png|gif|jpeg|webp|avif|svg\\+xml)[;,]");
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][\\w+.-]*:");
    private static final Pattern HASH_ROUTE = Pattern.compile("(?:[^#?]*/(?:index\\.html)?)?#/");

    private final Surroundings surroundings;
    private final Findings findings;
    private final Set<String> files = new TreeSet<>();
    private final List<ConvertedPage.AnchorLink> anchorLinks = new ArrayList<>();

    Links(Surroundings surroundings, Findings findings) {
        this.surroundings = surroundings;
        this.findings = findings;
    }

    void rewrite(Element article) {
        article.select("a[href]").forEach(this::link);
        article.select("img[src]").forEach(this::image);
    }

    /** The library's files that the page shows or links to. */
    List<String> files() {
        return List.copyOf(files);
    }

    List<ConvertedPage.AnchorLink> anchorLinks() {
        return anchorLinks;
    }

    private void link(Element link) {
        String href = link.attr("href").strip();
        if (WEB.matcher(href).lookingAt() || CONTACT.matcher(href).lookingAt()) {
            link.attr("href", href).attr("rel", "noreferrer");
            return;
        }
        link.removeAttr("href");
        int line = Sanitiser.lineOf(link);
        if (SCHEME.matcher(href).lookingAt()) {
            findings.warn(
                    line,
                    "unsafe-link",
                    "The link to " + shown(href) + " is left out",
                    "Links may use http, https, mailto and tel.");
            return;
        }
        // Sites with a hash router link to pages as #/en-US/component/cell, some after the path of their one document.
        Matcher router = HASH_ROUTE.matcher(href);
        boolean route = router.lookingAt();
        String[] parts = (route ? href.substring(router.end() - 1) : href).split("#", 2);
        String target = TreePaths.fromUrl(parts[0].replaceFirst("\\?.*", ""));
        String anchor = parts.length > 1 ? TreePaths.fromUrl(parts[1]) : "";
        String fragment = anchor.isEmpty() ? "" : "#" + TreePaths.toUrl(anchor);
        Optional<String> page = target.isEmpty() ? Optional.of("") : route ? pageNamed(target) : page(target);
        if (page.isPresent()) {
            if (!page.get().isEmpty()) {
                link.attr("data-page", "");
            }
            link.attr("href", page.get() + fragment);
            if (!anchor.isEmpty()) {
                anchorLinks.add(new ConvertedPage.AnchorLink(page.get(), anchor, line));
            }
        } else {
            (route ? Optional.<String>empty() : file(target))
                    .ifPresentOrElse(
                            path -> serve(path).ifPresent(url -> link.attr("href", url + fragment)),
                            () -> findings.warn(
                                    line,
                                    "broken-link",
                                    "The link to " + shown(href) + " reaches no page or file",
                                    "Give the path of a Markdown file, relative to this one."));
        }
    }

    private void image(Element image) {
        String src = image.attr("src").strip();
        image.attr("alt", image.attr("alt")).attr("loading", "lazy");
        if (WEB.matcher(src).lookingAt() || INLINE_IMAGE.matcher(src).lookingAt()) {
            image.attr("src", src);
            return;
        }
        image.removeAttr("src");
        file(TreePaths.fromUrl(src.replaceFirst("[?#].*", "")))
                .ifPresentOrElse(
                        path -> serve(path).ifPresent(url -> image.attr("src", url)),
                        () -> findings.warn(
                                Sanitiser.lineOf(image),
                                "broken-image",
                                "There is no image " + shown(src),
                                "Check the path and its case, and that the file is committed."));
    }

    /** A leading slash means the docs folder, as in VitePress, or else the library's root. */
    private Optional<String> page(String target) {
        String plain = target.replace('\\', '/').replaceFirst("\\.html$", "");
        Optional<String> inDocs = plain.startsWith("/")
                ? surroundings.ask(Question.DOCS_FOLDER, "").flatMap(docs -> TreePaths.resolve(docs, "." + plain))
                : Optional.empty();
        return Stream.concat(inDocs.stream(), path(plain).stream())
                .flatMap(path -> plain.endsWith("/")
                        ? Stream.of(TreePaths.join(path, "index.md"), path, path + ".md")
                        : Stream.of(path + ".md", path))
                .map(path -> surroundings.ask(Question.PAGE_OF_FILE, path))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> TreePaths.extension(plain).isEmpty() && file(target).isEmpty()
                        ? pageNamed(plain)
                        : Optional.empty());
    }

    private Optional<String> pageNamed(String route) {
        return surroundings.ask(Question.PAGE_NAMED, route);
    }

    /** The path of the library's file that a link names. */
    private Optional<String> file(String target) {
        return (target.startsWith("/") ? surroundings.ask(Question.FILE_AT_URL, target) : Optional.<String>empty())
                .or(() -> path(target))
                .filter(path -> surroundings.ask(Question.FILE_URL, path).isPresent())
                // Bundlers let a page name a file through an alias, as in ~examples/a.png and @/a.png.
                .or(() -> target.startsWith("~") || target.startsWith("@/")
                        ? surroundings.ask(Question.FILE_AT_URL, target.replaceFirst("^[~@]+/?", "/"))
                        : Optional.empty());
    }

    /** Adds a file to the site and gives its URL. A Git LFS pointer is left out, with a warning. */
    private Optional<String> serve(String path) {
        if (surroundings.isLfsPointer(path)) {
            findings.add(LfsPointer.error(path).asWarning());
            return Optional.empty();
        }
        files.add(path);
        return surroundings.ask(Question.FILE_URL, path);
    }

    /** As on a forge, a leading slash means the root of the library. */
    private Optional<String> path(String target) {
        String slashed = target.replace('\\', '/');
        return slashed.startsWith("/")
                ? TreePaths.resolve("", slashed.substring(1))
                : TreePaths.resolve(TreePaths.parent(findings.path()), slashed);
    }

    private static String shown(String url) {
        String text = TreePaths.fromUrl(url);
        return text.length() > 200 ? text.substring(0, 200) + "..." : text;
    }
}
