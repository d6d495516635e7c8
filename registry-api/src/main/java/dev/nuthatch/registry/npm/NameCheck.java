package dev.nuthatch.registry.npm;

import org.jspecify.annotations.Nullable;

/**
 * What the upstream registry said of an npm name.
 *
 * @param objection why taking the name needs the admin's consent, as the end of a sentence; null if it is free
 */
public record NameCheck(@Nullable String objection) {
    static final NameCheck FREE = new NameCheck(null);
    static final NameCheck TAKEN = new NameCheck("the upstream npm registry has a package of that name");

    public static NameCheck failed(String cause) {
        return new NameCheck("it could not be checked against the upstream npm registry (" + cause + ")");
    }
}
