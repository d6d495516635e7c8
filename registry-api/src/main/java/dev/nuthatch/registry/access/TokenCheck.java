package dev.nuthatch.registry.access;

/** What a text that was given as a token turns out to be. */
sealed interface TokenCheck {
    record Granted(Grant grant) implements TokenCheck {}

    record UsageOnly(long libraryId) implements TokenCheck {}

    /** {@code issued} tells a token that has expired or was revoked from one that may be a guess. */
    record Refused(String reason, boolean issued) implements TokenCheck {
        static final Refused UNKNOWN = new Refused("The token is not valid", false);
    }
}
