package dev.nuthatch.common.script;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the configuration of a docs site from its syntax. Unlike {@link ScriptValues} it follows imports, maps over lists,
 * and keeps the readable parts of a text or an object. That suits menus, where a part is better than nothing, and would
 * not suit a build. Safe to call from many threads.
 */
public final class SiteScripts {
    /** Stands in a text for a part that cannot be read. */
    public static final String UNREADABLE = "\ufffc";

    /** The files around a configuration. */
    public interface Sources {
        /** The script or JSON file that an import means; empty for a package. */
        Optional<String> resolve(String importer, String specifier);

        String text(String path);
    }

    private SiteScripts() {}

    /**
     * The value that a script exports by default, or that a JSON file holds. Throws {@link LibraryException} if the file
     * has a syntax error or passes a limit.
     *
     * @param skipped the names of properties that are not needed, at any depth
     */
    public static Value defaultExport(String path, Sources sources, Set<String> skipped) {
        return TreeSitter.readMany(
                parser -> new Modules(parser, sources, Evaluator.Mode.SITE, skipped).defaultExport(path));
    }

    /**
     * The outermost arrays of objects in a script, wherever they stand, in the order of the text. A call that takes one
     * object counts as that object. Throws as {@link #defaultExport} does.
     */
    public static List<Value> lists(String path, Sources sources) {
        return TreeSitter.readMany(parser -> new Modules(parser, sources, Evaluator.Mode.DATA, Set.of()).lists(path));
    }
}
