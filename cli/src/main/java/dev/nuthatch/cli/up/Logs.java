package dev.nuthatch.cli.up;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Rotates the processes' logs. Each process keeps its log open and appends to it, so a full one is copied and then emptied.
 *
 * @param mostBytes 0 leaves them to grow
 */
record Logs(Path folder, long mostBytes) {
    /** Moves what is in each full log to {@code NAME.log.1}, in place of what was there. */
    void rotate() throws IOException {
        try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "*.log")) {
            for (Path log : logs) {
                if (mostBytes > 0 && Files.size(log) > mostBytes) {
                    rotate(log);
                }
            }
        }
    }

    private static void rotate(Path log) throws IOException {
        try (FileChannel from = FileChannel.open(log, READ, WRITE);
                FileChannel to = FileChannel.open(
                        log.resolveSibling(log.getFileName() + ".1"), CREATE, WRITE, TRUNCATE_EXISTING)) {
            // Also what is written during the copy.
            for (long copied = 0; copied < from.size(); ) {
                copied += from.transferTo(copied, from.size() - copied, to);
            }
            from.truncate(0);
        }
    }
}
