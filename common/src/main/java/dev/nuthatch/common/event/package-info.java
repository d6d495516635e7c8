/** The records that services exchange through Kafka. They carry hashes, never content. */
@NullMarked
package dev.nuthatch.common.event;

import org.jspecify.annotations.NullMarked;
