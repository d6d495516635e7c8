package dev.nuthatch.registry.usage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nuthatch.impact.judge.Use;

/** One use, in one app. */
public record AppUse(String app, @JsonUnwrapped Use use) {}
