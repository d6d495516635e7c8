package dev.nuthatch.registry.setup;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Set by environment variables such as {@code NUTHATCH_ADMIN_TOKEN}. */
@ConfigMapping(prefix = "nuthatch")
public interface RegistrySettings {

    String adminToken();

    /** The blob store that all services share. */
    Path blobDir();

    /** Where the git repositories are kept. */
    Path gitDir();

    /** The URL at which users reach the service. Without it, each request's own is used. */
    Optional<URI> publicUrl();

    /** The npm registry to which clients are sent for packages that are not published here. */
    Optional<URI> npmUpstream();

    /** How long a push follows its builds. They go on after it. */
    @WithDefault("10m")
    Duration pushWait();
}
