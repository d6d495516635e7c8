/** The Kafka shell around the converter. */
@NullMarked
package dev.nuthatch.docs.service;

import org.jspecify.annotations.NullMarked;
