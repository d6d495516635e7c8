package dev.nuthatch.registry.build;

import dev.nuthatch.registry.library.LibraryRow;

/** Hears of each build twice: when it is queued, and when it ends. */
public interface BuildListener {
    /** Called in the build's transaction, with the library locked, so it must be quick and use only the database. */
    void startedOrEnded(LibraryRow library, BuildRow build);
}
