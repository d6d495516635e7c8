package dev.nuthatch.common.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.text.TreePaths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a component's code is.
 *
 * @param name the named export
 * @param slug the name of its page and of its subpath in the package
 * @param entry where it is imported from
 * @param definition where its props are read from, which differs behind a wrapper or if it is called as a function
 * @param index a module whose named exports its subpath and the package have too
 * @param directory the folder that it has to itself, if the layout gives it one. Its other files follow from its imports
 * @param sheets its style sheets that no script imports
 * @param registered whether the package's {@code install} registers it
 */
public record ComponentSource(
        String name,
        String slug,
        Export entry,
        Export definition,
        @Nullable String index,
        @Nullable String directory,
        List<String> sheets,
        boolean registered,
        Declared declared) {
    /** One that is the default export of a module in a folder of its own. */
    public static ComponentSource inFolder(
            String name,
            String folder,
            String entry,
            String definition,
            @Nullable String index,
            List<String> sheets,
            boolean registered,
            Declared declared) {
        return new ComponentSource(
                name,
                folder,
                Export.defaultOf(entry),
                Export.defaultOf(definition),
                index,
                TreePaths.parent(entry),
                sheets,
                registered,
                declared);
    }

    /** One that was found among the exports of the library's entry. */
    public static ComponentSource exported(String name, String slug, Export entry, Export definition) {
        return new ComponentSource(name, slug, entry, definition, null, null, List.of(), true, Declared.NOTHING);
    }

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

    /** The folder of its entry, which it may share with others. */
    public String home() {
        return TreePaths.parent(entry.module());
    }
}
