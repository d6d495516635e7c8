package dev.nuthatch.common.event;

import dev.nuthatch.common.json.Json;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The builds that a worker holds and has not started. It is sent on the topic of its answers, and puts off their deadlines. */
public record QueueReport(int schema, List<Build> waiting) {
    /** A build, as an {@link Event} names it. */
    public record Build(String library, int build) {}

    /** Empty if the text is anything but a whole report. */
    public static Optional<QueueReport> read(@Nullable String json) {
        try {
            return Optional.ofNullable(Json.read(String.valueOf(json), QueueReport.class))
                    .filter(report -> report.schema == Event.SCHEMA
                            && report.waiting != null
                            && report.waiting.stream().allMatch(one -> one != null && Event.isName(one.library)));
        } catch (UncheckedIOException notOne) {
            return Optional.empty();
        }
    }
}
