package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The templates, words and assets in this module's jar. */
final class Resources {
    static final List<String> ASSETS = List.of("site.js", "site.css", "code.js", "frame.js", "frame.css", "icon.svg");

    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();
    private static final Map<String, Template> TEMPLATES = new ConcurrentHashMap<>();
    private static final Mustache.Compiler COMPILER =
            Mustache.compiler().emptyStringIsFalse(true).withLoader(name -> new StringReader(text(name + ".mustache")));
    private static final Map<?, ?> WORDS = Json.read(text("words.json"), Map.class);

    /** In the URL of each asset, so that browsers can keep them and still get those of a new Nuthatch. */
    static final String ASSET_VERSION =
            Hashes.ofValues(ASSETS.stream().map(Resources::asset).toList()).substring(0, 10);

    private Resources() {}

    static String asset(String name) {
        return text("assets/" + name);
    }

    /** Every value is escaped, unless the template puts it in triple braces. */
    static String render(String template, Object model) {
        return TEMPLATES
                .computeIfAbsent(template, name -> COMPILER.compile(text(name + ".mustache")))
                .execute(model);
    }

    /** The site's own words, in Chinese for Chinese locales and otherwise in English. */
    static Map<?, ?> words(String locale) {
        return (Map<?, ?>) requireNonNull(WORDS.get(locale.startsWith("zh") ? "zh" : "en"));
    }

    static String word(String locale, String key) {
        return String.valueOf(words(locale).get(key));
    }

    private static String text(String name) {
        return TEXTS.computeIfAbsent(name, unused -> {
            try (InputStream stream =
                    requireNonNull(Resources.class.getResourceAsStream("/nuthatch-site/" + name), name)) {
                return new String(stream.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
