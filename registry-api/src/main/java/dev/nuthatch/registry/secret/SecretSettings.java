package dev.nuthatch.registry.secret;

import io.smallrye.config.ConfigMapping;
import java.util.Optional;

/** Set by {@code NUTHATCH_SECRET_KEY}. */
@ConfigMapping(prefix = "nuthatch")
public interface SecretSettings {
    /** Random texts, separated by commas or white space. The first encrypts, and any of them decrypts. */
    Optional<String> secretKey();
}
