/** What the three services share. */
@NullMarked
package dev.nuthatch.infra.service;

import org.jspecify.annotations.NullMarked;
