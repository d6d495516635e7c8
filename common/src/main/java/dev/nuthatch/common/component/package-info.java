/** The record of a component at one version, and the files of a built library. */
@NullMarked
package dev.nuthatch.common.component;

import org.jspecify.annotations.NullMarked;
