package dev.nuthatch.registry.pages;

import dev.nuthatch.common.docs.SiteIndex;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.component.Components;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes the libraries that the caller may read. */
@Singleton
class Cards {
    private final Caller caller;
    private final Versions versions;
    private final Components components;
    private final Packages packages;
    private final Sites sites;

    Cards(Caller caller, Versions versions, Components components, Packages packages, Sites sites) {
        this.caller = caller;
        this.versions = versions;
        this.components = components;
        this.packages = packages;
        this.sites = sites;
    }

    List<Card> all() {
        return caller.visible().stream().map(this::of).toList();
    }

    /** Those with every word in their name, their npm names or their description. A match of the whole name is first. */
    List<Card> matching(String query) {
        String text = Components.searchable(query).strip();
        if (text.isEmpty()) {
            return List.of();
        }
        List<Card> found = new ArrayList<>();
        for (LibraryRow library : caller.visible()) {
            Card card = of(library);
            String searched = Components.searchable(String.join(
                    "\n",
                    card.name(),
                    card.packageName(),
                    String.join("\n", packages.namesIn(library)),
                    card.description()));
            if (Stream.of(text.split("\\s+", -1)).allMatch(searched::contains)) {
                found.add(card);
            }
        }
        found.sort(Comparator.comparing(
                card -> !card.name().equals(text) && !card.packageName().equals(text)));
        return found;
    }

    /** What the template {@code library-top} needs, for a page to add to. {@code tab} is the one to mark. */
    Map<String, Object> model(LibraryRow library, String tab) {
        Map<String, Object> model = new HashMap<>();
        model.put("library", library.name);
        model.put("card", of(library));
        model.put("releaseCount", versions.countReleases(library));
        model.put("mayWrite", caller.mayWrite(library));
        model.put("isAdmin", caller.isAdmin());
        model.put("feed", "libraries/" + library.name + "/releases/feed");
        model.put(tab + "Tab", true);
        return model;
    }

    Card of(LibraryRow library) {
        Optional<VersionRow> current = versions.current(library);
        Optional<SiteIndex> site = current.map(version -> sites.of(version).index());
        return new Card(
                library.name,
                library.restricted,
                Optional.ofNullable(library.packageName)
                        .or(() -> site.map(SiteIndex::packageName))
                        .orElse(""),
                site.map(SiteIndex::description).orElse(""),
                current.map(version -> version.name).orElse(""),
                current.map(version -> version.deprecation).isPresent(),
                current.map(version -> components.count("versionId", version.id))
                        .orElse(0L),
                Day.of(current.map(version -> version.publishedAt).orElse(library.createdAt)));
    }
}
