/** Reads the Vue that a page holds or names: component tags, the page's script, and stories. Nothing is run. */
@NullMarked
package dev.nuthatch.docs.vue;

import org.jspecify.annotations.NullMarked;
