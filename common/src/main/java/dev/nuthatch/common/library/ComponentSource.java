package dev.nuthatch.common.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a component's code is.
 *
 * @param name the named export
 * @param folder the name of its folder, its page and its package entry
 * @param entry the module whose default export it is
 * @param definition the module that its props are read from, which differs if it is called as a function
 * @param index the module whose named exports the package has too
 * @param sheets its style sheets that no script imports
 * @param registered whether the package's {@code install} registers it
 */
public record ComponentSource(
        String name,
        String folder,
        String entry,
        String definition,
        @Nullable String index,
        List<String> sheets,
        boolean registered,

        Declared declared) {
    /** What the library's list of components says of this one. */
    public record Declared(
            @Nullable String version,
            @Nullable String author,
            @Nullable String category) {
        public static final Declared NOTHING = new Declared(null, null, null);

        /** From an item of {@code config.json}, and the name of its group. */
        public static Declared in(JsonNode item, JsonNode category) {
            return new Declared(
                    item.path("version").textValue(), item.path("author").textValue(), category.textValue());
        }
    }

    public String directory() {
        return TreePaths.parent(entry);
    }
}
