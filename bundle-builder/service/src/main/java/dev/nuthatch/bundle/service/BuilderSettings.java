package dev.nuthatch.bundle.service;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

/** Set by environment variables such as {@code NUTHATCH_BLOB_DIR}. */
@ConfigMapping(prefix = "nuthatch")
public interface BuilderSettings {

    /** The blob store that all services share. */
    Path blobDir();

    /** Where each library's files are kept between builds. */
    Path workDir();

    /** Where the toolchain and libraries' dependencies are installed. */
    Path cacheDir();
}
