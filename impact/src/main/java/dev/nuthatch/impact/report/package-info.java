/** What the command and a registry tell each other about usage: an app's report, and whom a build would hit. */
@NullMarked
package dev.nuthatch.impact.report;

import org.jspecify.annotations.NullMarked;
