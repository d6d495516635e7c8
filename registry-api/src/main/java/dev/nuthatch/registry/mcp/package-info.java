/** Serves the Model Context Protocol: read-only tools with which a coding assistant looks up and checks components. */
@NullMarked
package dev.nuthatch.registry.mcp;

import org.jspecify.annotations.NullMarked;
