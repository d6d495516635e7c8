/** A build's page. */
@NullMarked
package dev.nuthatch.registry.buildpage;

import org.jspecify.annotations.NullMarked;
