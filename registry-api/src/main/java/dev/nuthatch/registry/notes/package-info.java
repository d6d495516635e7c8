/** Release notes: a changelog's section, a tag's message, commits and API changes. */
@NullMarked
package dev.nuthatch.registry.notes;

import org.jspecify.annotations.NullMarked;
