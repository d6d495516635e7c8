package dev.nuthatch.infra.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void aBlockedKeyHoldsOneThreadAndKeepsItsOrder() throws InterruptedException {
        Lanes lanes = new Lanes("test", 2);
        BlockingQueue<String> done = new LinkedBlockingQueue<>();
        Semaphore gate = new Semaphore(0);
        for (String task : List.of("slow 1", "slow 2", "slow 3")) {
            lanes.add("slow", () -> {
                gate.acquireUninterruptibly();
                done.add(task);
            });
        }
        lanes.add("quick", () -> done.add("quick"));

        assertThat(done.poll(1, TimeUnit.MINUTES)).isEqualTo("quick");
        gate.release(3);
        assertThat(List.of(done.take(), done.take(), done.take())).containsExactly("slow 1", "slow 2", "slow 3");
        lanes.stop();
    }
}
