package dev.nuthatch.registry.build;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Wakes those who wait for builds when one moves. They also look now and then, for what another replica did. */
@Singleton
public class BuildSignal {
    private long moves;

    public synchronized long moves() {
        return moves;
    }

    /** Call after the transaction has committed. */
    public synchronized void moved() {
        moves++;
        notifyAll();
    }

    /** Returns once there has been a move since {@link #moves} gave {@code seen}, or the time is up. */
    public synchronized void awaitMove(long seen, Duration most) throws InterruptedException {
        long deadline = System.nanoTime() + most.toNanos();
        while (moves == seen && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }
}
