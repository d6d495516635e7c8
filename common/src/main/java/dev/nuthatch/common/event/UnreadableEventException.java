package dev.nuthatch.common.event;

/** A record that no retry can make readable. It goes to the dead-letter topic at once. */
public final class UnreadableEventException extends RuntimeException {
    public UnreadableEventException(String message) {
        super(message);
    }
}
