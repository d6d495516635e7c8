package dev.nuthatch.cli.impact;

import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.diff.Downloads;
import dev.nuthatch.cli.diff.PackageReader;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where to read of a component: on the Nuthatch that has the package, else where the package says. */
final class DocsLinks {
    private final PackageReader.Read release;
    /** The library's page on a Nuthatch. */
    private final Optional<String> library;

    private DocsLinks(PackageReader.Read release, Optional<String> library) {
        this.release = release;
        this.library = library;
    }

    static DocsLinks of(PackageReader.Read release, Downloads source, PrintWriter errors) {
        return new DocsLinks(release, source.url().flatMap(url -> {
            try {
                return new Registry(url, source.token())
                        .list("/libraries").stream()
                                .filter(one -> one.path("packageName").asText().equals(release.name()))
                                .map(one -> url.replaceFirst("/+$", "")
                                        + Registry.library(one.path("name").asText()))
                                .findFirst();
            } catch (IOException | Failure e) {
                errors.println("No links to " + url + " are given: " + e.getMessage());
                return Optional.empty();
            }
        }));
    }

    Optional<String> of(@Nullable String component) {
        Optional<Component> record = release.api().components().stream()
                .filter(one -> one.name().equals(component))
                .findFirst();
        return library.map(page -> page
                        + record.map(one -> "/components/" + TreePaths.toUrl(one.name()))
                                .orElse(""))
                .or(() -> record.map(one -> release.published().docs().get(Names.folded(one.tag()))))
                .or(() -> Optional.ofNullable(
                        release.published().manifest().path("homepage").textValue()))
                .filter(url -> url.matches("https?://\\p{Graph}+"));
    }
}
