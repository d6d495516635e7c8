/** Encrypts the secrets that the registry stores and must be able to read again. */
@NullMarked
package dev.nuthatch.registry.secret;

import org.jspecify.annotations.NullMarked;
