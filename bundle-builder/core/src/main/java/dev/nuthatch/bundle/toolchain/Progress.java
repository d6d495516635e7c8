package dev.nuthatch.bundle.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;

/** Reads the log of the worker's {@code progress.ts}. It is held open, because it is deleted when the worker ends. */
final class Progress implements AutoCloseable {
    private final RandomAccessFile log;

    Progress(Path scratch) throws IOException {
        log = new RandomAccessFile(scratch.resolve("progress").toFile(), "rw");
    }

    /** The file that the worker began last and did not finish. */
    Optional<String> unfinished() {
        List<String> begun = new ArrayList<>();
        for (String line : text().lines().toList()) {
            if (line.startsWith("+") && line.endsWith("\"")) {
                begun.add(line.substring(1));
            } else if (line.startsWith("-")) {
                begun.remove(line.substring(1));
            }
        }
        return begun.stream().reduce((earlier, later) -> later).map(name -> Json.read(name, String.class));
    }

    private String text() {
        try {
            byte[] bytes = new byte[Math.toIntExact(log.length())];
            log.seek(0);
            log.readFully(bytes);
            return new String(bytes, UTF_8);
        } catch (IOException emptiedMeanwhile) {
            return "";
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(log);
    }
}
