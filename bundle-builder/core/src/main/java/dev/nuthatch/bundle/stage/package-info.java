/** The bundle stage from start to end. */
@NullMarked
package dev.nuthatch.bundle.stage;

import org.jspecify.annotations.NullMarked;
