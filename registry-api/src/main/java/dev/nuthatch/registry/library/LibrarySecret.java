package dev.nuthatch.registry.library;

import dev.nuthatch.registry.secret.Keyring;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings of a library that are stored encrypted. */
public enum LibrarySecret {
    REMOTE_CREDENTIAL("remoteCredential"),
    WEBHOOK_SECRET("webhookSecret"),
    FORGE_TOKEN("forgeToken"),
    NOTIFY_SECRET("notifySecret");

    /** Its name in the API. The ciphertext is bound to it, so it cannot change. */
    final String field;

    LibrarySecret(String field) {
        this.field = field;
    }

    /**
     * The clear text, if the library has this secret.
     *
     * @throws dev.nuthatch.registry.secret.UnreadableSecretException if no key decrypts it
     */
    public Optional<String> read(LibraryRow library, Keyring keys) {
        return stored(library).map(value -> keys.read(value, library.name, field));
    }

    Optional<String> stored(LibraryRow library) {
        return Optional.ofNullable(
                switch (this) {
                    case REMOTE_CREDENTIAL -> library.remoteCredential;
                    case WEBHOOK_SECRET -> library.webhookSecret;
                    case FORGE_TOKEN -> library.forgeToken;
                    case NOTIFY_SECRET -> library.notifySecret;
                });
    }

    void store(LibraryRow library, @Nullable String value) {
        switch (this) {
            case REMOTE_CREDENTIAL -> library.remoteCredential = value;
            case WEBHOOK_SECRET -> library.webhookSecret = value;
            case FORGE_TOKEN -> library.forgeToken = value;
            case NOTIFY_SECRET -> library.notifySecret = value;
        }
    }

    /** Encrypts it with the first key, if it is not already. */
    void protect(LibraryRow library, Keyring keys) {
        stored(library).ifPresent(value -> store(library, keys.protect(value, library.name, field)));
    }
}
