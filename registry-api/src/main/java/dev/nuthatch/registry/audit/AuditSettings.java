package dev.nuthatch.registry.audit;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** Set by {@code NUTHATCH_AUDIT_LIFE}. */
@ConfigMapping(prefix = "nuthatch.audit")
public interface AuditSettings {

    /** How long an entry is kept. */
    @WithDefault("400d")
    Duration life();
}
