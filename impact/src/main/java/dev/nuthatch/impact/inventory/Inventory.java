package dev.nuthatch.impact.inventory;

import static java.util.Objects.requireNonNullElse;

import java.util.List;

/**
 * All that an app may use of one package. It is made without the package's API, so its global tags and CSS variables may
 * be another package's.
 */
public record Inventory(List<Mention> mentions, List<Element> elements, List<CssVariable> cssVariables) {
    /** A CSS variable that the app sets or reads. */
    public record CssVariable(Place place, String name) {}

    public Inventory {
        mentions = requireNonNullElse(mentions, List.of());
        elements = requireNonNullElse(elements, List.of());
        cssVariables = requireNonNullElse(cssVariables, List.of());
    }

    /** The number of its entries, with each element's members. */
    public int size() {
        return mentions.size()
                + cssVariables.size()
                + elements.stream()
                        .mapToInt(element -> 1 + element.members().size())
                        .sum();
    }
}
