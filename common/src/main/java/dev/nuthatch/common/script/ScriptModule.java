package dev.nuthatch.common.script;

import dev.nuthatch.common.diagnostic.LibraryException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The top level of a JavaScript or TypeScript module. Each list is in the order of the text. Lines count from 1.
 *
 * @param shapes by variable; that of a default export with no name is under {@link #DEFAULT}
 * @param assigned by variable, the properties that statements such as {@code Button.Group = Group} set
 * @param errorLine the line of the first syntax error. The parser recovers, so the lists have what it could read. The
 *     grammar lacks a few rare forms of TypeScript, so this does not prove that the file is invalid
 */
public record ScriptModule(
        List<Import> imports,
        List<Export> exports,
        List<Binding> bindings,
        Map<String, Shape> shapes,
        Map<String, Map<String, Shape>> assigned,
        @Nullable Integer errorLine) {
    public static final ScriptModule EMPTY =
            new ScriptModule(List.of(), List.of(), List.of(), Map.of(), Map.of(), null);
    public static final String DEFAULT = "default";
    /** Stands for the whole module, in {@code import * as} and {@code export *}. */
    public static final String ALL = "*";

    /**
     * One imported name. Both names are null for {@code import './a.css'}.
     *
     * @param imported the name in the other module, {@link #DEFAULT} or {@link #ALL}
     */
    public record Import(
            String from,
            @Nullable String imported,
            @Nullable String local,
            boolean typeOnly,
            int line) {}

    /**
     * One exported name.
     *
     * @param name {@link #ALL} for {@code export * from}
     * @param original its name in {@code from}, or else in this module; null for an expression
     */
    public record Export(
            String name,
            @Nullable String original,
            @Nullable String from,
            boolean typeOnly,
            int line) {}

    /**
     * A declared variable, function, class, enum or type.
     *
     * @param statementStart the index in the text at which its statement starts
     * @param valueStart the index at which its value starts; null if it has none of its own
     */
    public record Binding(
            String name,
            boolean typeOnly,
            int line,
            int statementStart,
            @Nullable Integer valueStart) {}

    /**
     * The path's extension picks the grammar. Throws {@link LibraryException} if the text passes a limit. Safe to call
     * from many threads.
     */
    public static ScriptModule parse(String path, String text) {
        return TreeSitter.read(path, text, ModuleReader::read);
    }

    public boolean hasDefaultExport() {
        return exports.stream().anyMatch(export -> export.name().equals(DEFAULT) && !export.typeOnly());
    }

    public Optional<Binding> binding(String name) {
        return bindings.stream().filter(binding -> binding.name().equals(name)).findFirst();
    }
}
