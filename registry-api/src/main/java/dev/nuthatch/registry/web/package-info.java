/** What all routes share: errors, paging and the service's own URL. */
@NullMarked
package dev.nuthatch.registry.web;

import org.jspecify.annotations.NullMarked;
