package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The templates, words and assets in this module's jar. */
final class Resources {
    /** For edited demos, one for each framework. */
    static final List<String> COMPILERS = List.of("compile-vue2.js", "compile-vue3.js", "compile-react.js");

    static final List<String> ASSETS = Stream.of(
                    List.of("site.js", "site.css", "code.js", "frame.js", "frame.css", "live.js", "icon.svg"),
                    List.of("stage.js"),
                    COMPILERS,
                    Drawings.FORMULA_ASSETS,
                    Drawings.DIAGRAM_ASSETS)
            .flatMap(List::stream)
            .toList();

    private static final Templates FILES = new Templates(Resources.class, "nuthatch-site");
    private static final Map<?, ?> WORDS = Json.read(FILES.text("words.json"), Map.class);

    /** In the URL of each asset, so that browsers can keep them and still get those of a new Nuthatch. */
    static final String ASSET_VERSION = Hashes.ofValues(ASSETS.stream()
                    .map(name -> asset(COMPILERS.contains(name) ? name + ".sha256" : name))
                    .toList())
            .substring(0, 10);

    private Resources() {}

    static String asset(String name) {
        return FILES.text("assets/" + name);
    }

    /** An asset that is HTML is a frame's document, which is sandboxed even if it is opened directly. */
    static SiteFile file(String name) {
        return name.endsWith(".html")
                ? SiteFile.sandboxed(
                        name,
                        asset(name).replace("{{assetVersion}}", ASSET_VERSION).getBytes(UTF_8))
                : SiteFile.own(name, asset(name));
    }

    static String render(String template, Object model) {
        return FILES.render(template, model);
    }

    /** The site's own words, in Chinese for Chinese locales and otherwise in English. */
    static Map<?, ?> words(String locale) {
        return (Map<?, ?>) requireNonNull(WORDS.get(locale.startsWith("zh") ? "zh" : "en"));
    }

    static String word(String locale, String key) {
        return String.valueOf(words(locale).get(key));
    }
}
