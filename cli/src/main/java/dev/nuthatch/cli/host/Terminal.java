package dev.nuthatch.cli.host;

import java.io.Console;
import java.util.Optional;

/** The person at the keyboard, if there is one. */
public final class Terminal {
    private Terminal() {}

    /** Empty when input or output is piped. The launcher script sets {@code jdk.console}, so that this holds on Java 22 too. */
    public static Optional<Console> find() {
        return Optional.ofNullable(System.console());
    }
}
