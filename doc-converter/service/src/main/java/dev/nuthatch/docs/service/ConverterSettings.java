package dev.nuthatch.docs.service;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

/** Set by {@code NUTHATCH_BLOB_DIR} and {@code NUTHATCH_WORK_DIR}. */
@ConfigMapping(prefix = "nuthatch")
public interface ConverterSettings {

    /** The blob store that all services share. */
    Path blobDir();

    /** Where converted pages are remembered. */
    Path workDir();
}
