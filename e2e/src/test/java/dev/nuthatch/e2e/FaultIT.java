package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.event.Topics;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Kills every process while pushes come in. -Dlong makes it 120 pushes and three of each fault; -Dseed gives another order. */
@ResourceLock(Instance.FRAGILE)
class FaultIT {
    private static final List<String> FAULTS = List.of(
            "registry-api",
            "doc-converter",
            "bundle-builder",
            "node",
            "kafka",
            "postgres",
            "launcher",
            "duplicates",
            "garbage");
    private static final List<String> TOPICS =
            List.of(Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT);
    private static final boolean LONG = Boolean.getBoolean("long");

    private record Push(Author author, String ref, String version, String commit, int mark) {}

    private final Instance nuthatch = Instance.fragile();
    private final Random random = new Random(Long.getLong("seed", 1));

    @Test
    void noAcknowledgedPushIsLostWhateverIsKilled() throws Exception {
        List<Author> authors = List.of(
                new Author(nuthatch, "storm-a"), new Author(nuthatch, "storm-b"), new Author(nuthatch, "storm-c"));
        List<String> plan = new ArrayList<>(Collections.nCopies(LONG ? 3 : 1, FAULTS).stream()
                .flatMap(List::stream)
                .toList());
        plan.addAll(Collections.nCopies((LONG ? 120 : 20) - plan.size(), "none"));
        Collections.shuffle(plan, random);
        List<Push> pushes = new ArrayList<>();
        ExecutorService saboteur = Executors.newSingleThreadExecutor();
        for (String fault : plan) {
            // At some moment of the push, or of the build that it starts.
            int delay = random.nextInt(600);
            Future<?> done = saboteur.submit(() -> {
                Thread.sleep(fault.equals("none") ? 0 : delay);
                inject(fault);
                return null;
            });
            pushes.add(push(authors.get(random.nextInt(authors.size())), pushes.size()));
            done.get();
        }
        saboteur.shutdown();

        Map<String, Push> newest = new HashMap<>();
        pushes.forEach(push -> newest.put(push.author().name + push.ref(), push));
        for (Push push : newest.values()) {
            await().atMost(Instance.PATIENCE)
                    .ignoreExceptions()
                    .untilAsserted(() -> assertThat(buildsOf(push)).containsExactly("succeeded"));
            assertWhole(push);
        }
        for (Author author : authors) {
            author.awaitAllBuilds();
            assertThat(nuthatch.column(author.api("/builds"), "status")).doesNotContain("failed");
        }
        assertThat(pushes).allSatisfy(push -> assertThat(buildsOf(push)).hasSizeLessThanOrEqualTo(1));
        assertThat(nuthatch.admin("POST", "/api/v1/storage/verify").path("problems"))
                .isEmpty();
    }

    /** Until git acknowledges it. */
    private Push push(Author author, int mark) throws IOException {
        author.files
                .with("docs/mark.md", "# Mark " + mark + " here")
                .with("src/components/button/style.css", ".mark-" + mark + "-here { top: 0 }");
        String commit = author.commit().git("rev-parse", "HEAD").ok().strip();
        boolean release = random.nextInt(3) == 0;
        String name = release ? "1." + mark + ".0" : "branch" + random.nextInt(2);
        Push push = new Push(
                author,
                (release ? "refs/tags/v" : "refs/heads/") + name,
                release ? name : "preview-" + name,
                commit,
                mark);
        await().atMost(Instance.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> author.push("-o", "nowait", "HEAD:" + push.ref()).exitCode() == 0);
        return push;
    }

    private List<String> buildsOf(Push push) {
        return nuthatch.json(push.author().api("/builds"))
                .path("items")
                .valueStream()
                .filter(build -> build.path("commit").asText().equals(push.commit()))
                .map(build -> build.path("status").asText())
                .toList();
    }

    private void assertWhole(Push push) {
        Author author = push.author();
        JsonNode manifest = nuthatch.json("/npm/" + author.packageName + "/" + push.version());
        byte[] tarball =
                nuthatch.get(author.tarball(manifest.path("version").asText())).body();

        assertThat(HexFormat.of().formatHex(Hashes.digest("SHA-1", tarball)))
                .isEqualTo(manifest.at("/dist/shasum").asText());
        assertThat(nuthatch.text("/docs/" + author.name + "/" + push.version() + "/en-US/mark"))
                .contains("Mark " + push.mark() + " here");
        assertThat(nuthatch.text("/cdn/" + author.name + "/" + push.version() + "/dist/style.css"))
                .contains("mark-" + push.mark() + "-here");
        assertThat(nuthatch.column(author.api("/versions/" + push.version() + "/components"), "name"))
                .containsExactly("Button");
    }

    private void inject(String fault) throws Exception {
        switch (fault) {
            case "none" -> {}
            case "node" ->
                await().atMost(Instance.PATIENCE)
                        .until(
                                () -> nuthatch.process("bundle-builder")
                                        .children()
                                        .toList(),
                                nodes -> !nodes.isEmpty())
                        .forEach(ProcessHandle::destroyForcibly);
            case "launcher" -> {
                List<ProcessHandle> orphans = nuthatch.processes();
                nuthatch.launcher().destroyForcibly();
                nuthatch.launcher().onExit().join();
                nuthatch.start();
                assertThat(orphans).noneMatch(Instance::runs);
            }
            case "duplicates" -> sendTheLastEventsAgain();
            case "garbage" -> {
                for (String topic : TOPICS) {
                    nuthatch.produce(topic, "storm-a", "{\"schema\": 1, \"library\": [\0");
                }
            }
            default -> nuthatch.process(fault).destroyForcibly();
        }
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
