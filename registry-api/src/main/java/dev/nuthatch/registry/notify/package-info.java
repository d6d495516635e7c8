/** Tells others how builds went: commit statuses on a forge, and signed webhooks. */
@NullMarked
package dev.nuthatch.registry.notify;

import org.jspecify.annotations.NullMarked;
