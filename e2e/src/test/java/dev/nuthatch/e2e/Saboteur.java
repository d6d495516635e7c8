package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.event.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Does harm to one instance, and counts the processes that it kills. Safe to share between threads. */
final class Saboteur {
    private static final List<String> TOPICS =
            List.of(Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT);

    private final Instance nuthatch;
    private final Map<String, Integer> kills = new TreeMap<>();

    Saboteur(Instance nuthatch) {
        this.nuthatch = nuthatch;
    }

    /** A fault is the name of a process to kill, {@code duplicates} or {@code garbage}. */
    void inject(String fault) throws Exception {
        switch (fault) {
            case "node" ->
                await().atMost(Instance.PATIENCE)
                        .pollDelay(Duration.ZERO)
                        .until(
                                () -> nuthatch.process("bundle-builder")
                                        .children()
                                        .filter(child -> child.info()
                                                .commandLine()
                                                .orElse("")
                                                .contains("main.ts"))
                                        .toList(),
                                nodes -> !nodes.isEmpty())
                        .forEach(node -> kill(fault, node));
            case "launcher" -> {
                List<ProcessHandle> orphans = nuthatch.processes();
                kill(fault, nuthatch.launcher());
                nuthatch.start();
                assertThat(orphans).noneMatch(Instance::runs);
            }
            case "duplicates" -> sendTheLastEventsAgain();
            case "garbage" -> {
                for (String topic : TOPICS) {
                    nuthatch.produce(topic, "storm-a", "{\"schema\": 1, \"library\": [\0");
                }
            }
            default -> kill(fault, nuthatch.process(fault));
        }
    }

    /** Waits for a process that was killed to be started again, and kills it so long after that. */
    void killWhileItRecovers(String name, int millis) throws InterruptedException {
        ProcessHandle next = nuthatch.process(name);
        Thread.sleep(millis);
        kill(name, next);
    }

    private void kill(String name, ProcessHandle process) {
        if (Instance.runs(process) && process.destroyForcibly()) {
            synchronized (this) {
                kills.merge(name, 1, Integer::sum);
            }
        }
        await().atMost(Instance.PATIENCE).until(() -> !Instance.runs(process));
        if (name.equals("launcher")) {
            process.onExit().join();
        }
    }

    synchronized int kills() {
        return kills.values().stream().mapToInt(count -> count).sum();
    }

    @Override
    public synchronized String toString() {
        return kills() + " kills " + kills;
    }

    private void sendTheLastEventsAgain() throws Exception {
        try (var consumer = new KafkaConsumer<>(
                Map.<String, Object>of("bootstrap.servers", nuthatch.kafka()),
                new StringDeserializer(),
                new StringDeserializer())) {
            List<TopicPartition> partitions = TOPICS.stream()
                    .flatMap(topic -> consumer.partitionsFor(topic).stream())
                    .map(one -> new TopicPartition(one.topic(), one.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.endOffsets(partitions).forEach((partition, end) -> consumer.seek(partition, Math.max(0, end - 1)));
            for (var record : consumer.poll(Duration.ofSeconds(10))) {
                nuthatch.produce(record.topic(), record.key(), record.value());
            }
        }
    }
}
