package dev.nuthatch.registry.mcp;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.ComponentRow;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a call names. Every library comes from {@link Caller}, so a private one is neither found nor suggested. */
@Singleton
class Catalog {
    /** A version with its library. */
    record Chosen(LibraryRow library, VersionRow version) {
        String label() {
            return library.name + " " + version.name;
        }

        String bundleTree() {
            String hash = version.bundleTree;
            if (hash == null) {
                throw Problem.notFound(label() + " has no package yet");
            }
            return hash;
        }
    }

    private final Caller caller;
    private final Versions versions;
    private final Components components;

    Catalog(Caller caller, Versions versions, Components components) {
        this.caller = caller;
        this.versions = versions;
        this.components = components;
    }

    List<LibraryRow> libraries() {
        return caller.visible();
    }

    LibraryRow library(String name) {
        List<LibraryRow> visible = libraries();
        return Stream.concat(
                        visible.stream().filter(library -> name.equalsIgnoreCase(library.name)),
                        visible.stream().filter(library -> name.equalsIgnoreCase(library.packageName)))
                .findFirst()
                .orElseThrow(() -> NearNames.missing(
                        "There is no library '" + name + "'",
                        NearNames.of(
                                name,
                                visible,
                                library ->
                                        List.of(library.name, requireNonNullElse(library.packageName, library.name))),
                        "list_libraries names all. A private one needs a token in the client's Authorization header."));
    }

    Chosen chosen(Arguments arguments) {
        LibraryRow library = library(arguments.required(Parameter.LIBRARY));
        return new Chosen(library, version(library, arguments.text(Parameter.VERSION)));
    }

    /** With no name it is the latest release, or a preview while there is none. */
    VersionRow version(LibraryRow library, Optional<String> name) {
        if (name.isEmpty() || name.get().equals(VersionName.LATEST)) {
            return versions.current(library).orElseThrow(() -> Problem.notFound(library.name + " has no version yet"));
        }
        List<String> names = versions.names(library);
        String tagged =
                library.readDistTags(String.valueOf(library.packageName)).getOrDefault(name.get(), name.get());
        // An installed preview is 0.0.900000001-preview-main.7.
        String wanted = tagged.replaceFirst("^\\^?0\\.0\\.\\d+-(preview-.+)\\.\\d+$", "$1");
        return Spellings.version(wanted, names)
                .flatMap(found -> versions.named(library, found))
                .orElseThrow(() -> NearNames.missing(
                        library.name + " has no version '" + name.get() + "'",
                        List.of(),
                        names.isEmpty() ? "It has none yet." : "It has: " + NearNames.some(names) + "."));
    }

    /** From the first of these versions that has it. */
    Component component(String name, Chosen... among) {
        List<ComponentRow> rows = Stream.of(among)
                .flatMap(chosen -> components.of(chosen.version()).stream())
                .toList();
        Optional<ComponentRow> found = Spellings.best(name, rows, Catalog::spellingsOf);
        if (found.isPresent()) {
            return found.get().component();
        }
        Chosen first = among[0];
        // Until its package is built, a preview has no components at all.
        first.bundleTree();
        throw NearNames.missing(
                first.label() + " has no component '" + name + "'",
                NearNames.of(name, rows, Catalog::spellingsOf),
                components
                        .releasedName(first.library(), name)
                        .map(export -> "Another release has " + export + ": see list_changes.")
                        .orElse("search_components finds components by keyword."));
    }

    private static List<String> spellingsOf(ComponentRow row) {
        return List.of(row.name, row.tag, row.folder);
    }
}
