package dev.nuthatch.docs.library;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.library.DocsFolders;
import dev.nuthatch.common.library.SiteRules;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The library's stylesheets for its site, as UTF-8, with the sheets and images that they load. The pages' policy admits
 * no font, and no sheet from another host, so each of those is a warning.
 */
final class SiteStyles {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)");
    private static final Pattern REFERENCE = Pattern.compile(
            "(?i)(?<font>@font-face)|(?<sheet>@import\\s*+)?(?:url\\(\\s*+|(?<=@import\\s{0,20})(?=[\"']))[\"']?(?<url>[^\"')\\n]*+)");
    private static final Pattern ELSEWHERE = Pattern.compile("(?i)[a-z][\\w+.-]*:|//");

    private final SourceTree source;
    private final DocsFolders docs;
    private final BlobStore blobs;
    private final Map<String, String> files = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    SiteStyles(SourceTree source, SiteRules site, BlobStore blobs) {
        this.source = source;
        this.docs = site.docs();
        this.blobs = blobs;
        Deque<String> waiting = new ArrayDeque<>(site.config().styles());
        while (!waiting.isEmpty()) {
            String sheet = waiting.remove();
            if (!files.containsKey(sheet)) {
                files.put(sheet, blobs.putText(read(sheet, waiting)));
            }
        }
    }

    /** By path in the library, the hash of what is served. */
    Map<String, String> files() {
        return files;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    /** The text with each URL made relative. The sheets that it imports are added to {@code waiting}. */
    private String read(String sheet, Deque<String> waiting) {
        DecodedText decoded = source.decode(sheet);
        Stream.ofNullable(decoded.notice()).forEach(warnings::add);
        // A file server may not name the encoding, and a browser then takes the page's, which is UTF-8.
        String css = COMMENT.matcher(decoded.text().replaceFirst("^@charset [^;]*;", ""))
                .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int counted = 0;
        int line = 1;
        for (Matcher found = REFERENCE.matcher(css); found.find(); ) {
            line += (int) css.substring(counted, found.start())
                    .chars()
                    .filter(c -> c == '\n')
                    .count();
            counted = found.start();
            String url = requireNonNullElse(found.group("url"), "").strip();
            boolean isSheet = found.group("sheet") != null;
            boolean elsewhere = ELSEWHERE.matcher(url).lookingAt();
            if (found.group("font") != null || (isSheet && elsewhere)) {
                warnings.add(Diagnostic.warning(
                                "blocked-style",
                                "The site's pages load " + (isSheet ? "no sheet from another host" : "no font"))
                        .at(sheet, line)
                        .withHint(
                                isSheet
                                        ? "Commit the sheet, and import it by its path."
                                        : "Name fonts that readers have."));
            } else if (!elsewhere && !url.isEmpty() && !url.startsWith("#")) {
                Optional<String> file = fileAt(sheet, url);
                if (file.isEmpty()) {
                    warnings.add(Diagnostic.warning("broken-link", "There is no file " + url)
                            .at(sheet, line)
                            .withHint("Give its path from this sheet, and check that it is committed."));
                    continue;
                }
                if (isSheet) {
                    waiting.add(file.get());
                } else {
                    files.computeIfAbsent(file.get(), path -> blobs.put(source.bytes(path)));
                }
                result.append(css, copied, found.start("url"))
                        .append(TreePaths.toUrl(TreePaths.specifier(sheet, file.get())))
                        .append(url.replaceFirst("^[^#]*", ""));
                copied = found.end("url");
            }
        }
        return result.append(css, copied, css.length()).toString();
    }

    private Optional<String> fileAt(String sheet, String url) {
        String path = TreePaths.fromUrl(url.replaceFirst("[?#].*", ""));
        return (path.startsWith("/")
                        ? docs.pathsAt(path).stream()
                        : TreePaths.resolve(TreePaths.parent(sheet), path).stream())
                .filter(source::has)
                .findFirst();
    }
}
