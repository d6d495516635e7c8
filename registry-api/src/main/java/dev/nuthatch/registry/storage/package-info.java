/** What is stored, as a whole: expiry, collection, verification and backups. */
@NullMarked
package dev.nuthatch.registry.storage;

import org.jspecify.annotations.NullMarked;
