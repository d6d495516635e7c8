package dev.nuthatch.cli.host;

/** Ends a command with one line that the user can act on, and no stack trace. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message);
    }
}
