package dev.nuthatch.bundle.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Steps that run beside the caller. Closing waits for them all, so that none outlives the lock on its workspace. */
final class Steps implements AutoCloseable {
    private final List<Thread> threads = new ArrayList<>();

    /** What the step gives or throws comes out of the supplier. */
    <T> Supplier<T> start(Supplier<T> step) {
        FutureTask<T> task = new FutureTask<>(step::get);
        Thread thread = new Thread(task, "build-step");
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
        return () -> {
            try {
                return task.get();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("The build was interrupted", e);
            }
        };
    }

    @Override
    public void close() {
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    threads.forEach(Thread::interrupt);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
