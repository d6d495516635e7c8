package dev.nuthatch.docs.service;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

/** Set by {@code NUTHATCH_WORK_DIR}. */
@ConfigMapping(prefix = "nuthatch")
public interface ConverterSettings {
    /** Where converted pages are remembered. */
    Path workDir();
}
