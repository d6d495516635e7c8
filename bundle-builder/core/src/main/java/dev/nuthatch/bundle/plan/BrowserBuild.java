package dev.nuthatch.bundle.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.text.TreePaths;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The single script that a large package has for script tags. Bundling it is much quicker than bundling the package's
 * thousands of modules, which every imported version would otherwise wait for.
 */
final class BrowserBuild {
    static final Pattern SCRIPT = Pattern.compile(".*\\.[cm]?js");

    private static final int MANY_SCRIPTS = 300;
    /** A UMD wrapper is at the top, after the licence. */
    private static final int HEAD = 4000;

    private BrowserBuild() {}

    /** Its path in the package, if it can be imported as CommonJS. Vue 2's default export does not survive that. */
    static Optional<String> of(GivenPackage given) {
        JsonNode manifest = given.manifest().file().root();
        boolean isWorthIt = given.manifest().framework() == Framework.VUE3
                && !manifest.path("type").asText().equals("module")
                && given.files().keySet().stream()
                                .filter(SCRIPT.asMatchPredicate())
                                .count()
                        > MANY_SCRIPTS;
        return Stream.of("unpkg", "jsdelivr")
                .filter(field -> isWorthIt)
                .flatMap(field -> TreePaths.resolve("", manifest.path(field).asText()).stream())
                .filter(path -> path.endsWith(".js") && isUmd(given.files().getOrDefault(path, new byte[0])))
                .findFirst();
    }

    private static boolean isUmd(byte[] script) {
        String head = new String(script, 0, Math.min(HEAD, script.length), UTF_8);
        return head.contains("define.amd") && head.contains("typeof exports");
    }
}
