package dev.nuthatch.common.library;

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

        @Nullable String declaredVersion) {

    public String directory() {
        return TreePaths.parent(entry);
    }
}
