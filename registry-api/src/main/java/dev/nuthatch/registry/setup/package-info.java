/** The service's settings, and the beans made from them. */
@NullMarked
package dev.nuthatch.registry.setup;

import org.jspecify.annotations.NullMarked;
