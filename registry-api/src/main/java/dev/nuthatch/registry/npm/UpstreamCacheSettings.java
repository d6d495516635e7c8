package dev.nuthatch.registry.npm;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.util.Optional;

/** Set by {@code NUTHATCH_WORK_DIR} and {@code NUTHATCH_NPM_CACHE_MIB}. */
@ConfigMapping(prefix = "nuthatch")
public interface UpstreamCacheSettings {
    /** A folder for this replica's cache. Without one, nothing is cached. */
    Optional<Path> workDir();

    /** How much of the upstream registry's answers is kept. With 0, nothing is. */
    @WithDefault("2048")
    long npmCacheMib();
}
