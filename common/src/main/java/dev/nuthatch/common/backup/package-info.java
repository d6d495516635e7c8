/** The file that holds a backup. */
@NullMarked
package dev.nuthatch.common.backup;

import org.jspecify.annotations.NullMarked;
