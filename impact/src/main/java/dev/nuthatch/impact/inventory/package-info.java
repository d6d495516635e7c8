/** What an app uses of one package: names, literal values, paths and lines. */
@NullMarked
package dev.nuthatch.impact.inventory;

import org.jspecify.annotations.NullMarked;
