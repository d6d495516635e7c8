/** Content-addressed storage of files and trees. */
@NullMarked
package dev.nuthatch.common.blob;

import org.jspecify.annotations.NullMarked;
