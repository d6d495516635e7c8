package dev.nuthatch.cli.up;

import java.util.List;
import java.util.stream.Stream;

/** Runs a program so that nothing it starts outlives it, or this process, however either ends. */
final class ProcessGroup {
    /**
     * The program leads a process group of its own. A shell in that group waits for the end of standard input, a pipe that
     * closes when the program exits or this process dies, and then kills the group.
     */
    private static final String LEADER = """
            exec 3<&0
            ( (read -r line <&3; kill -s KILL -- "-$$") & )
            exec "$@" 3<&-""";

    /** Ctrl+C must reach only this process, which stops the others in order. macOS has no setsid, but has Perl. */
    private static final String STARTER = """
            trap '' INT
            if command -v setsid >/dev/null; then exec setsid "$@"; fi
            if command -v perl >/dev/null; then exec perl -e 'setpgrp; exec @ARGV' "$@"; fi
            exec "$@"
            """;

    private ProcessGroup() {}

    /** The process has the program's own id. Its standard input must be left as an open pipe. */
    static List<String> command(String name, List<String> program) {
        return Stream.concat(Stream.of("sh", "-c", STARTER, name, "sh", "-c", LEADER, name), program.stream())
                .toList();
    }
}
