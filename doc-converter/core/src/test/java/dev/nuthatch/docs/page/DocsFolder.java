package dev.nuthatch.docs.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.DecodedText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Files in memory around the page {@code docs/guide/page.md}. */
final class DocsFolder implements Surroundings {
    static final String PAGE = "docs/guide/page.md";

    record Result(ConvertedPage converted) {
        Element article() {
            return Jsoup.parseBodyFragment(converted.page().html()).body();
        }

        /** Each as its code, its file's name and its line. */
        List<String> warnings() {
            return converted.warnings().stream()
                    .map(found -> found.code() + " " + found.file().replaceFirst(".*/", "") + ":" + found.line())
                    .toList();
        }
    }

    private final Map<String, byte[]> files = new HashMap<>();

    static Result page(String markdown) {
        return new DocsFolder().convert(markdown);
    }

    DocsFolder with(String path, String text) {
        return with(path, text.getBytes(UTF_8));
    }

    DocsFolder with(String path, byte[] bytes) {
        files.put("docs/" + path, bytes);
        return this;
    }

    Result convert(String markdown) {
        files.put(PAGE, markdown.getBytes(UTF_8));
        return new Result(PageConverter.convert(PAGE, read(PAGE), this, Framework.VUE3));
    }

    @Override
    public Optional<String> ask(Question question, String subject) {
        return switch (question) {
            case DOCS_FOLDER -> Optional.of("docs");
            case FILE_HASH, FILE_URL -> Optional.of(subject).filter(files::containsKey);
            default -> Optional.empty();
        };
    }

    @Override
    public DecodedText read(String path) {
        return DecodedText.of(path, files.get(path));
    }
}
