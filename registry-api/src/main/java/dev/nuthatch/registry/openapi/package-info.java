/** Completes the OpenAPI document when the service is built. */
@NullMarked
package dev.nuthatch.registry.openapi;

import org.jspecify.annotations.NullMarked;
