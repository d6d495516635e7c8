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

    /** Where the git repositories are kept. */
    Path gitDir();

    /** The URL at which users reach the service. Without it, each request's own is used. */
    Optional<URI> publicUrl();

    /** The npm registry that has the packages which are not published here. It may have a user and a password. */
    Optional<URI> npmUpstream();

    /** Sent to that registry as Bearer. */
    Optional<String> npmUpstreamToken();

    /** How long a preview lasts after its last push, and a preview's tarball after it was built. */
    @WithDefault("30d")
    Duration previewLife();

    /** How long an unused blob stays in place, and then again in the trash. */
    @WithDefault("24h")
    Duration blobGrace();

    /** How long a worker may take to answer before it is asked again. Time in its queue does not count. */
    @WithDefault("20m")
    Duration stageDeadline();

    /** Of each topic, when it is created. As many replicas of a worker can be busy. */
    @WithDefault("6")
    int partitions();

    /** A backup to load into a new database at the start. */
    Optional<Path> restoreFrom();

    Limits limits();

    /** Each is far above what real libraries need. */
    interface Limits {
        /** What one push may send. A first one carries the whole history. */
        @WithDefault("1024")
        int pushMib();

        /** The files of one commit, added up. */
        @WithDefault("2048")
        int unpackedMib();

        /** In one commit. */
        @WithDefault("100000")
        int files();

        /** Unfinished builds of one library. */
        @WithDefault("1000")
        int queuedBuilds();
    }

    /** How long a push follows its builds. They go on after it. */
    @WithDefault("10m")
    Duration pushWait();
}
