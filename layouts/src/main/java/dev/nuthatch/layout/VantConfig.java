package dev.nuthatch.layout;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.Value;
import java.util.List;
import java.util.Optional;

/** The settings of {@code vant.config.mjs} that shape the package. One that cannot be read is an error. */
record VantConfig(Value root, Settings settings) {

    Optional<String> srcDir() {
        return needed(root.get("build", "srcDir"), "build.srcDir", ", or set \"components\" in nuthatch.json")
                .text();
    }

    Optional<String> baseSheet() {
        return needed(root.get("build", "css", "base"), "build.css.base", ", or set \"styles\" in nuthatch.json")
                .text();
    }

    /** It names the UMD file and its global. */
    Optional<String> name() {
        return needed(root.get("name"), "name", "").text();
    }

    List<String> skipInstall() {
        return root.get("build", "skipInstall").items().stream()
                .flatMap(item -> needed(item, "build.skipInstall", "").text().stream())
                .toList();
    }

    private Value needed(Value value, String setting, String otherRemedy) {
        return settings.forCompiling(() -> known(value, setting, otherRemedy), new Value.Absent());
    }

    private static Value known(Value value, String setting, String otherRemedy) {
        if (value instanceof Value.Unknown unknown) {
            Diagnostic error = unknown.warning(setting).asError();
            throw new LibraryException(error.withHint("The configuration is read and never run. Write " + setting
                    + " as a plain value, after any spread" + otherRemedy + "."));
        }
        return value;
    }
}
