package dev.nuthatch.registry.notify;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.List;

/** Set by environment variables such as {@code NUTHATCH_NOTIFY_RETRY_DELAYS}. */
@ConfigMapping(prefix = "nuthatch.notify")
public interface NotifySettings {
    /** The wait before each retry. After the last, a delivery has failed. */
    @WithDefault("5s,30s,2m,5m,15m,30m,1h,2h,4h")
    List<Duration> retryDelays();
}
