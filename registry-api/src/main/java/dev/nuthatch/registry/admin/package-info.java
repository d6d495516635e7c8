/** The admin's pages, and the audit log's route. */
@NullMarked
package dev.nuthatch.registry.admin;

import org.jspecify.annotations.NullMarked;
