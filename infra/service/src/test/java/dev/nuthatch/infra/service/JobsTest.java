package dev.nuthatch.infra.service;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.QueueReport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobsTest {
    private static final String HASH = "a".repeat(64);

    private final Jobs jobs = new Jobs();

    private static Event preview(String branch, int build) {
        return new Event.Release(Event.SCHEMA, "ui", build, true, "0.0.1-preview-" + branch + "." + build, HASH, HASH);
    }

    @Test
    void cancellingInterruptsItsOwnBuildUntilThatEnds() {
        Jobs.Job running = jobs.add(preview("a", 1));
        jobs.begin(running);

        jobs.cancelSupersededBy(Event.Cancel.of("ui", 2));
        jobs.cancelSupersededBy(Event.Cancel.of("other", 1));
        assertThat(Thread.interrupted()).isFalse();
        jobs.cancelSupersededBy(Event.Cancel.of("ui", 1));
        assertThat(Thread.interrupted()).isTrue();
        jobs.interruptCancelled();
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
        jobs.end(running);
        jobs.interruptCancelled();
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void onlyTheLastPreviewOfABranchRunsWhateverTheOrder() {
        assertThat(Stream.of(preview("a", 1), preview("a", 4), preview("a", 2), preview("a-b", 3))
                        .map(jobs::add)
                        .toList())
                .extracting(jobs::begin)
                .containsExactly(false, true, false, true);
    }

    @Test
    void aRunningBuildIsNotWaitingEvenIfItWasAskedForAgain() {
        jobs.begin(jobs.add(preview("a", 1)));
        jobs.add(preview("a", 1));
        jobs.add(preview("b", 2));

        assertThat(jobs.waiting()).containsExactly(new QueueReport.Build("ui", 2));
    }
}
