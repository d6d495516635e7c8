/** Takes what does not come by git: packages from npm clients, and uploads from {@code nuthatch publish}. */
@NullMarked
package dev.nuthatch.registry.publish;

import org.jspecify.annotations.NullMarked;
