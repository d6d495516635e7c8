package dev.nuthatch.infra.service;

import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.QueueReport;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The requests that a worker holds. One that a later event supersedes is cancelled, and its thread is interrupted. */
final class Jobs {
    private final Set<Job> held = new LinkedHashSet<>();

    /** One request. Its fields are guarded by the {@link Jobs}. */
    static final class Job {
        private final Event event;
        private @Nullable Thread thread;
        private boolean cancelled;

        private Job(Event event) {
            this.event = event;
        }

        private QueueReport.Build build() {
            return new QueueReport.Build(event.library(), event.build());
        }

        private void interrupt() {
            if (thread != null) {
                thread.interrupt();
            }
        }
    }

    synchronized Job add(Event request) {
        cancelSupersededBy(request);
        Job job = new Job(request);
        job.cancelled = held.stream().anyMatch(other -> other.event.supersedes(request));
        held.add(job);
        return job;
    }

    synchronized void cancelSupersededBy(Event later) {
        for (Job job : held) {
            if (!job.cancelled && later.supersedes(job.event)) {
                job.cancelled = true;
                job.interrupt();
            }
        }
    }

    /** For a stage that took the first interrupt for a fault of its own, and went on. */
    synchronized void interruptCancelled() {
        held.stream().filter(job -> job.cancelled).forEach(Job::interrupt);
    }

    /** Gives the job to this thread. Returns false if it was cancelled while it waited. */
    synchronized boolean begin(Job job) {
        job.thread = Thread.currentThread();
        return !job.cancelled;
    }

    /** Call on the job's thread, which no interrupt meant for the job reaches afterwards. */
    synchronized void end(Job job) {
        held.remove(job);
        if (job.cancelled) {
            var unused = Thread.interrupted();
        }
    }

    synchronized boolean isCancelled(Job job) {
        return job.cancelled;
    }

    /** A build that is running does not count as waiting, though a repeat of its request may be. */
    synchronized List<QueueReport.Build> waiting() {
        Set<QueueReport.Build> running =
                held.stream().filter(job -> job.thread != null).map(Job::build).collect(Collectors.toSet());
        return held.stream()
                .filter(job -> !job.cancelled)
                .map(Job::build)
                .filter(build -> !running.contains(build))
                .distinct()
                .toList();
    }
}
