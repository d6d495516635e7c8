package dev.nuthatch.registry.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Set by environment variables such as {@code NUTHATCH_SIGN_IN_FAILURES}. */
@ConfigMapping(prefix = "nuthatch.sign-in")
public interface SignInSettings {

    /** How many wrong tokens one address may give in a window. */
    @WithDefault("20")
    int failures();

    @WithDefault("1m")
    Duration window();

    /** How many proxies in front of the service each add to {@code X-Forwarded-For}. */
    @WithDefault("0")
    int proxies();
}
