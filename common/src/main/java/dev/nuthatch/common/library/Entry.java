package dev.nuthatch.common.library;

import java.util.Set;

/** Where a package's root entry comes from. */
public sealed interface Entry {
    /** Made from the library's components. */
    record Generated() implements Entry {}

    /** Made from the components, with this module's default export as its own. */
    record AroundPlugin(String module) implements Entry {}

    /**
     * The library's own. It is kept as written, and gains only what it lacks.
     *
     * @param names what it exports, as far as that can be told without reading other packages
     * @param pure whether the library says that importing a script does nothing by itself
     * @param fields more exports, each a field of the default export, which users of a CommonJS package import by name
     * @param reason where it was found, for the build's output
     * @param unreached the components that have a folder of their own and that the entry does not lead to
     * @param loadsSheets whether its users import no stylesheet, and expect each component to bring its own
     */
    record Authored(
            String module,
            Set<String> names,
            boolean pure,
            Set<String> fields,
            String reason,
            Set<String> unreached,
            boolean loadsSheets)
            implements Entry {
        public Authored(
                String module,
                Set<String> names,
                boolean pure,
                Set<String> fields,
                String reason,
                Set<String> unreached) {
            this(module, names, pure, fields, reason, unreached, false);
        }

        public String describe() {
            return "the entry is " + module + ", found by " + reason;
        }
    }
}
