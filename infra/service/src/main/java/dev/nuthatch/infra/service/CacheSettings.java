package dev.nuthatch.infra.service;

import dev.nuthatch.common.cache.CacheLimits;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** What a worker keeps between builds. Set by {@code NUTHATCH_CACHE_LIFE} and {@code NUTHATCH_CACHE_MIB}. */
@ConfigMapping(prefix = "nuthatch")
public interface CacheSettings {
    /** How long an entry stays after its last use. */
    @WithDefault(CacheLimits.USUAL_LIFE)
    Duration cacheLife();

    /** Above this, the least recently used entries go sooner. */
    @WithDefault(CacheLimits.USUAL_MIB)
    long cacheMib();
}
