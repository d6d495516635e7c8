package dev.nuthatch.registry.setup;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.event.Topics;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.CreateTopicsOptions;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates the topics, and reads how far behind each service is. */
@Singleton
public class KafkaAdmin {
    private static final Logger LOG = Logger.getLogger(KafkaAdmin.class);
    private static final int PATIENCE_MILLIS = 2000;
    private static final int CREATING_MILLIS = 30_000;
    private static final Map<String, String> READERS = Map.of(
            Topics.DOC_CHANGE,
            "doc-converter",
            Topics.RELEASE,
            "bundle-builder",
            Topics.DOCS_CONVERTED,
            "registry-api",
            Topics.BUNDLE_BUILT,
            "registry-api");

    private final Map<String, Object> clientSettings = new HashMap<>();
    private final int partitions;
    private volatile boolean created;
    private @Nullable Admin admin;

    /** {@code records} have been sent and not yet answered. */
    public record Lag(String topic, String service, long records) {}

    KafkaAdmin(@Identifier("default-kafka-broker") Map<String, Object> broker, RegistrySettings settings) {
        clientSettings.putAll(broker);
        clientSettings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        clientSettings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS);
        this.partitions = settings.partitions();
    }

    /** Empty if Kafka does not answer. */
    public Optional<List<Lag>> lag() {
        try {
            List<Lag> lags = new ArrayList<>();
            for (var reader : new TreeMap<>(READERS).entrySet()) {
                lags.add(new Lag(reader.getKey(), reader.getValue(), lag(reader.getKey(), reader.getValue())));
            }
            return Optional.of(lags);
        } catch (ExecutionException | KafkaException e) {
            LOG.debug("The lag could not be read", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** Creates those that are missing, and returns whether all now exist. One that exists keeps its partitions. */
    public boolean createTopics() throws InterruptedException {
        if (created) {
            return true;
        }
        try {
            Set<String> present = admin().listTopics(new ListTopicsOptions().timeoutMs(CREATING_MILLIS))
                    .names()
                    .get();
            admin().createTopics(
                            Topics.all().stream()
                                    .filter(topic -> !present.contains(topic))
                                    .map(topic -> new NewTopic(
                                            topic,
                                            Optional.of(topic.endsWith(Topics.DEAD_LETTER) ? 1 : partitions),
                                            Optional.empty()))
                                    .toList(),
                            new CreateTopicsOptions().timeoutMs(CREATING_MILLIS))
                    .all()
                    .get();
            created = true;
        } catch (ExecutionException | KafkaException e) {
            LOG.warnf("The topics could not be created yet, so builds wait: %s", e);
        }
        return created;
    }

    private long lag(String topic, String group) throws ExecutionException, InterruptedException {
        List<TopicPartition> all =
                requireNonNull(admin().describeTopics(List.of(topic))
                                .allTopicNames()
                                .get()
                                .get(topic))
                        .partitions()
                        .stream()
                        .map(partition -> new TopicPartition(topic, partition.partition()))
                        .toList();
        var committed = admin().listConsumerGroupOffsets(group)
                .partitionsToOffsetAndMetadata()
                .get();
        var starts =
                admin().listOffsets(all.stream().collect(Collectors.toMap(one -> one, one -> OffsetSpec.earliest())));
        var ends = admin().listOffsets(all.stream().collect(Collectors.toMap(one -> one, one -> OffsetSpec.latest())));
        long behind = 0;
        for (TopicPartition partition : all) {
            long done = Optional.ofNullable(committed.get(partition))
                    .map(offset -> offset.offset())
                    .orElse(0L);
            behind += ends.partitionResult(partition).get().offset()
                    - Math.max(done, starts.partitionResult(partition).get().offset());
        }
        return behind;
    }

    private synchronized Admin admin() {
        if (admin == null) {
            admin = Admin.create(clientSettings);
        }
        return admin;
    }

    @PreDestroy
    synchronized void close() {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }
}
