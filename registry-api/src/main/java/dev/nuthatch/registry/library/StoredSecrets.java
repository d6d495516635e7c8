package dev.nuthatch.registry.library;

import dev.nuthatch.registry.secret.Keyring;
import dev.nuthatch.registry.secret.UnreadableSecretException;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Encrypts what is stored in clear or with an older key. It runs at every start, which covers an upgrade, a restore, a
 * first key and a new one.
 */
@Singleton
public class StoredSecrets {
    private static final Logger LOG = Logger.getLogger(StoredSecrets.class);

    private final Libraries libraries;
    private final Keyring keys;
    private final EncryptOnWrite encryption;

    StoredSecrets(Libraries libraries, Keyring keys, EncryptOnWrite encryption) {
        this.libraries = libraries;
        this.keys = keys;
        this.encryption = encryption;
    }

    void start(@Observes StartupEvent started) {
        encryptAll();
    }

    /** Also logs what stays in clear or cannot be read. */
    public void encryptAll() {
        List<LibraryRow> all = QuarkusTransaction.requiringNew().call(libraries::listAll);
        int changed = 0;
        for (LibraryRow library : all) {
            List<String> before = stored(library);
            // This copy is detached, so it only shows whether the row needs to be locked.
            encryption.encrypt(library);
            if (!before.equals(stored(library))) {
                QuarkusTransaction.requiringNew()
                        .run(() -> libraries.lock(library.name).ifPresent(encryption::encrypt));
                changed++;
            }
            problem(library).ifPresent(LOG::warn);
        }
        if (changed > 0) {
            LOG.infof("The secrets of %d libraries are now encrypted with the first key", changed);
        }
    }

    /** What the admin should know of a library's secrets, with the remedy. */
    public Optional<String> problem(LibraryRow library) {
        try {
            for (LibrarySecret secret : LibrarySecret.values()) {
                secret.read(library, keys);
            }
        } catch (UnreadableSecretException e) {
            return Optional.ofNullable(e.getMessage());
        }
        return keys.hasKey() || stored(library).isEmpty()
                ? Optional.empty()
                : Optional.of("The secrets of " + library.name + " are in clear in the database and in backups."
                        + " Set NUTHATCH_SECRET_KEY to the output of `openssl rand -hex 32`, and restart");
    }

    private static List<String> stored(LibraryRow library) {
        return Stream.of(LibrarySecret.values())
                .flatMap(secret -> secret.stored(library).stream())
                .toList();
    }
}
