/** A single-node Kafka broker. */
@NullMarked
package dev.nuthatch.infra.kafka;

import org.jspecify.annotations.NullMarked;
