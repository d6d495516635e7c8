package dev.nuthatch.bundle.pack;

import dev.nuthatch.bundle.plan.Code;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import java.util.List;
import java.util.Set;

/**
 * All that goes into one package.
 *
 * @param components in the order of the library's
 * @param renderable the names of those that are Vue components, rather than plugins or plain objects
 */
public record Compilation(
        SourceTree source,
        Library library,
        String version,
        Code code,
        Protocol.Declarations declarations,
        List<Component> components,
        Set<String> renderable) {
    public Compilation with(List<Component> records, Set<String> tags) {
        return new Compilation(source, library, version, code, declarations, records, tags);
    }

    /** The records of the components that can be written as tags. */
    List<Component> tags() {
        return components.stream()
                .filter(component -> renderable.contains(component.name()))
                .toList();
    }

    /** Whether the root entry has one: the library's own, or else the plugin that registers its components. */
    boolean hasDefaultExport() {
        return library.manifest().framework().registersComponents()
                || library.packaging()
                        .authored()
                        .filter(entry -> entry.names().contains(Export.DEFAULT))
                        .isPresent();
    }
}
