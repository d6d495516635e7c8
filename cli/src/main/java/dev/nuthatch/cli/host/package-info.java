/** What the commands need of the machine that they run on. */
@NullMarked
package dev.nuthatch.cli.host;

import org.jspecify.annotations.NullMarked;
