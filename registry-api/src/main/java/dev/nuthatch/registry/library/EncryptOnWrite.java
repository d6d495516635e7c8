package dev.nuthatch.registry.library;

import dev.nuthatch.registry.secret.Keyring;
import jakarta.inject.Singleton;
import jakarta.persistence.PrePersist;
import jakarta.persistence.PreUpdate;

/** Encrypts a library's secrets on their way to the database, whichever code has set them. */
@Singleton
public class EncryptOnWrite {
    private final Keyring keys;

    EncryptOnWrite(Keyring keys) {
        this.keys = keys;
    }

    @PrePersist
    @PreUpdate
    void encrypt(LibraryRow library) {
        for (LibrarySecret secret : LibrarySecret.values()) {
            secret.protect(library, keys);
        }
    }
}
