/** A durable PostgreSQL server. */
@NullMarked
package dev.nuthatch.infra.postgres;

import org.jspecify.annotations.NullMarked;
