/** The Nuthatch card of the Quarkus Dev UI. */
@NullMarked
package dev.nuthatch.infra.devui;

import org.jspecify.annotations.NullMarked;
