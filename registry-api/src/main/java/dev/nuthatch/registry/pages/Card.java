package dev.nuthatch.registry.pages;

import dev.nuthatch.registry.web.Amounts;
import java.util.Locale;

/**
 * A library at a glance. A text that it lacks is empty.
 *
 * @param version its latest release, or while it has none, a preview
 * @param day when that version was published, or else when the library was made
 */
record Card(
        String name,
        boolean restricted,
        String packageName,
        String description,
        String version,
        boolean deprecated,
        long componentCount,
        Day day) {
    private static final int COLOURS = 6;

    String initial() {
        return name.substring(0, 1).toUpperCase(Locale.ROOT);
    }

    int colour() {
        return Math.floorMod(name.hashCode(), COLOURS);
    }

    String componentsLabel() {
        return componentCount == 0 ? "" : Amounts.count(componentCount, "component");
    }
}
