package dev.nuthatch.common.layout;

import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.common.text.TreePaths;

/** Tells whether a script has a default export. The answers are cached, as every push asks about every index. */
final class DefaultExports {
    private static final Recent<Boolean> KNOWN = new Recent<>(5000);

    private DefaultExports() {}

    static boolean in(SourceTree source, String path) {
        String key = source.tree().hashOf(path) + "." + TreePaths.extension(path);
        return KNOWN.find(key)
                .orElseGet(() -> KNOWN.keep(
                        key, ScriptModule.parse(path, source.text(path)).hasDefaultExport()));
    }
}
