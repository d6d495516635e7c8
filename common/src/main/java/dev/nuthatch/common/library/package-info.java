/** The one model of a library that every layout yields. */
@NullMarked
package dev.nuthatch.common.library;

import org.jspecify.annotations.NullMarked;
