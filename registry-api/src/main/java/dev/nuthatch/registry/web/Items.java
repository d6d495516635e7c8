package dev.nuthatch.registry.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One page of a list. Pass {@code next} as {@code cursor} to get the page after it. */
public record Items<T>(List<T> items, @Nullable String next) {}
