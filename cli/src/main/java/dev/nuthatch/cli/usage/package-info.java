/** Reports to a registry what an app uses of its libraries. */
@NullMarked
package dev.nuthatch.cli.usage;

import org.jspecify.annotations.NullMarked;
