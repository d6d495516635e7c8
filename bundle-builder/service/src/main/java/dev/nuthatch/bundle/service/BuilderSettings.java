package dev.nuthatch.bundle.service;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.nio.file.Path;
import java.time.Duration;

/** Set by environment variables such as {@code NUTHATCH_WORK_DIR}. */
@ConfigMapping(prefix = "nuthatch")
public interface BuilderSettings {
    /** Where each library's files are kept between builds. */
    Path workDir();

    /** Where the toolchain and libraries' dependencies are installed. */
    Path cacheDir();

    /** How many libraries are built at once, each by a Node worker of its own. */
    @WithDefault("3")
    int builders();

    /** How long the compilers may take over one build. */
    @WithName("limits.build-time")
    @WithDefault("10m")
    Duration buildTime();

    /** The heap of each Node worker. */
    @WithName("limits.worker-mib")
    @WithDefault("2048")
    int workerMib();
}
