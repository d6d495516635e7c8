/** Reads an app's files into an inventory. It needs no API and runs nothing. */
@NullMarked
package dev.nuthatch.impact.scan;

import org.jspecify.annotations.NullMarked;
