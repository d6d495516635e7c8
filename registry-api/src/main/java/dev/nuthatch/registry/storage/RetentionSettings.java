package dev.nuthatch.registry.storage;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Set by {@code NUTHATCH_BUILD_LIFE}. */
@ConfigMapping(prefix = "nuthatch")
public interface RetentionSettings {
    /** How long the builds of former previews, failed builds and dead letters stay on record. */
    @WithDefault("90d")
    Duration buildLife();
}
