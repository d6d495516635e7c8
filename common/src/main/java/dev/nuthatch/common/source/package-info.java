/** A library's files at one moment. */
@NullMarked
package dev.nuthatch.common.source;

import org.jspecify.annotations.NullMarked;
