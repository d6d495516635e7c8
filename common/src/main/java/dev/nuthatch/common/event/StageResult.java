package dev.nuthatch.common.event;

import dev.nuthatch.common.blob.Tree;
import org.jspecify.annotations.Nullable;

/** The outcome of a stage: its output tree, or none if the library failed it. */
public record StageResult(@Nullable Tree output, StageReport report) {}
