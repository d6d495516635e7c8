/** Libraries that follow a repository on a forge, by webhook and by polling. */
@NullMarked
package dev.nuthatch.registry.remote;

import org.jspecify.annotations.NullMarked;
