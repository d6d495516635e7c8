/** What a build has to say about a library. */
@NullMarked
package dev.nuthatch.common.diagnostic;

import org.jspecify.annotations.NullMarked;
