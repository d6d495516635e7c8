/** The tables of a page that describe props, events, slots, methods and CSS variables, as data. */
@NullMarked
package dev.nuthatch.docs.api;

import org.jspecify.annotations.NullMarked;
