package dev.nuthatch.infra.service;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/**
 * Runs each key's tasks in order, and different keys side by side. Keys take turns, so one with a long queue holds no
 * more than one thread.
 */
final class Lanes {
    private final ExecutorService threads;
    /** The first of each queue is running, or waiting for a thread. */
    private final Map<String, Deque<Runnable>> queues = new HashMap<>();

    Lanes(String name, int count) {
        this.threads = Executors.newFixedThreadPool(count, work -> new Thread(work, name));
    }

    synchronized void add(String key, Runnable task) {
        Deque<Runnable> queue = queues.computeIfAbsent(key, unused -> new ArrayDeque<>());
        queue.add(task);
        if (queue.size() == 1) {
            start(key, task);
        }
    }

    boolean isStopped() {
        return threads.isShutdown();
    }

    /** Interrupts the running tasks, and gives them a moment to end their processes. */
    void stop() {
        threads.shutdownNow();
        try {
            threads.awaitTermination(3, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void start(String key, Runnable task) {
        if (!isStopped()) {
            threads.execute(() -> {
                try {
                    task.run();
                } finally {
                    next(key);
                }
            });
        }
    }

    private synchronized void next(String key) {
        Deque<Runnable> queue = requireNonNull(queues.get(key));
        queue.remove();
        if (queue.isEmpty()) {
            queues.remove(key);
        } else {
            start(key, queue.element());
        }
    }
}
