/** The JSON of events, stored records and users' files. */
@NullMarked
package dev.nuthatch.common.json;

import org.jspecify.annotations.NullMarked;
