package dev.nuthatch.layout;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.script.ScriptValues;
import dev.nuthatch.common.script.Value;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** {@link ScriptValues}, cached by path and text, since most pushes leave a configuration as it is. */
final class ConfigScripts {
    private static final Recent<Value> VALUES = new Recent<>(32);
    private static final Recent<Map<String, Integer>> LINES = new Recent<>(32);

    private ConfigScripts() {}

    static Value defaultExport(String path, String text) {
        String key = Hashes.ofValues(path, text);
        return VALUES.find(key).orElseGet(() -> VALUES.keep(key, ScriptValues.defaultExport(path, text)));
    }

    static Map<String, Integer> linesOfProperties(String path, String text, Set<String> names) {
        String key = Hashes.ofValues(path, text, new TreeSet<>(names));
        return LINES.find(key).orElseGet(() -> LINES.keep(key, ScriptValues.linesOfProperties(path, text, names)));
    }
}
