/** Decoding of users' files, and the spelling of names and paths. */
@NullMarked
package dev.nuthatch.common.text;

import org.jspecify.annotations.NullMarked;
