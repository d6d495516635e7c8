package dev.nuthatch.registry.secret;

/** No configured key decrypts a stored secret. The message names the remedy, and is fit to show. */
public final class UnreadableSecretException extends RuntimeException {
    UnreadableSecretException(String message) {
        super(message, null, false, false);
    }
}
