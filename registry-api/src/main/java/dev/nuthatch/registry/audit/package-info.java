/** The record of who changed what. */
@NullMarked
package dev.nuthatch.registry.audit;

import org.jspecify.annotations.NullMarked;
