/** The Kafka shell around the builder. */
@NullMarked
package dev.nuthatch.bundle.service;

import org.jspecify.annotations.NullMarked;
