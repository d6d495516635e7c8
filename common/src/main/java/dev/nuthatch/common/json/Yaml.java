package dev.nuthatch.common.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads the YAML that package managers write. */
public final class Yaml {
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setCodePointLimit(64 << 20)
            .setAllowDuplicateKeys(true)
            .build();

    private Yaml() {}

    /** The file's last document. */
    public static JsonNode read(String path, String text) {
        try {
            Object last = Map.of();
            for (Object document : new Load(SETTINGS).loadAllFromString(text)) {
                last = requireNonNullElse(document, last);
            }
            return Json.convert(last, JsonNode.class);
        } catch (YamlEngineException | IllegalArgumentException e) {
            int line = e instanceof MarkedYamlEngineException marked
                    ? marked.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1)
                    : 1;
            throw new LibraryException(
                    Diagnostic.error(
                                    "invalid-yaml",
                                    "Not valid YAML: "
                                            + String.valueOf(e.getMessage())
                                                    .lines()
                                                    .findFirst()
                                                    .orElse(""))
                            .at(path, line)
                            .withHint(
                                    "Look for the marks of a merge conflict, or have the package manager write the file again."));
        }
    }
}
