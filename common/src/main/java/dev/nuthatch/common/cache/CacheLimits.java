package dev.nuthatch.common.cache;

import java.time.Duration;

/**
 * How much one process's caches keep.
 *
 * @param life how long an entry stays after its last use
 * @param bytes the size above which the least recently used entries go sooner
 */
public record CacheLimits(Duration life, long bytes) {
    public static final String USUAL_LIFE = "30d";
    public static final String USUAL_MIB = "10240";

    public static CacheLimits of(Duration life, long mebibytes) {
        return new CacheLimits(life, mebibytes << 20);
    }
}
