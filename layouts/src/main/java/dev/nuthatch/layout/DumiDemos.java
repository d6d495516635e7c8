package dev.nuthatch.layout;

import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.script.Value;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What dumi gives a library's demos.
 *
 * @param runsEveryBlock false if only the code blocks that say {@code | preview} are demos
 * @param aliases the folder or file for which the start of an import stands
 * @param packages the ranges of those that dumi brings, and that demos may therefore import undeclared
 */
public record DumiDemos(boolean runsEveryBlock, Map<String, String> aliases, Map<String, String> packages) {
    /** Empty if the library's docs are not dumi's. */
    public static Optional<DumiDemos> of(SourceTree source, Library library) {
        // The layout has reported a configuration that cannot be read.
        return DumiSite.find(source, library.manifest().folder(), new ArrayList<>())
                .map(site -> {
                    Value resolve = site.config().get("resolve");
                    boolean isPassive = resolve.get("passivePreview").equals(new Value.Bool(true))
                            || resolve.get("codeBlockMode").text().equals(Optional.of("passive"));
                    Map<String, String> aliases = new TreeMap<>(Map.of("@", TreePaths.join(site.home(), "src")));
                    DemoSetups.aliasesOf(site.config().get("alias"))
                            .forEach((name, target) -> aliases.put(name, fromHome(site, target)));
                    boolean isVersion1 = source.find(TreePaths.join(site.home(), ".dumirc"), "ts", "js")
                            .isEmpty();
                    return new DumiDemos(
                            !isPassive, aliases, Map.of("react-router-dom", isVersion1 ? "^5.2.0" : "^6.3.0"));
                });
    }

    /** These are the settings of dumi's mobile theme. */
    static boolean areForPhones(DumiSite site) {
        return site.config().get("themeConfig") instanceof Value.Fields theme
                && Stream.of("hd", "deviceWidth", "carrier").anyMatch(theme.values()::containsKey);
    }

    /** {@code process.cwd()} is read as the file's own folder, but for {@code config/config.ts} it is the one above. */
    private static String fromHome(DumiSite site, String target) {
        String folder = TreePaths.join(site.home(), "config") + "/";
        boolean exists =
                site.source().has(target) || !site.source().tree().under(target).isEmpty();
        return exists || !target.startsWith(folder)
                ? target
                : TreePaths.join(site.home(), target.substring(folder.length()));
    }
}
