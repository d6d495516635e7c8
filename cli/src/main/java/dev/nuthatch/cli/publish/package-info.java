/** {@code publish} and {@code import}, which start builds in a registry and wait for them. */
@NullMarked
package dev.nuthatch.cli.publish;

import org.jspecify.annotations.NullMarked;
