package dev.nuthatch.infra.kafka;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;

/** Runs a broker that is its own controller, on loopback, until the process is told to stop. */
public final class EmbeddedKafka {
    private static final int NODE = 1;
    private static final String CONTROLLER = "CONTROLLER";
    private static final long SHORTEST_SEGMENT_MILLIS = 15_000;

    private EmbeddedKafka() {}

    /**
     * Takes the data folder (with no comma, which Kafka reads as a list), the port for clients, that of the controller, and
     * optionally for how many milliseconds records are kept.
     */
    public static void main(String[] arguments) throws Exception {

        Path folder = Path.of(arguments[0]);
        if (!Files.exists(folder.resolve("meta.properties"))) {
            new Formatter()
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .addDirectory(folder.toString())
                    .setMetadataLogDirectory(folder.toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
                    .run();
        }
        Map<String, String> settings = new HashMap<>(settings(folder, arguments[1], arguments[2]));
        if (arguments.length > 3) {
            settings.putAll(retention(Long.parseLong(arguments[3])));
        }
        KafkaRaftServer server = new KafkaRaftServer(new KafkaConfig(settings), Time.SYSTEM);
        Runtime.getRuntime().addShutdownHook(new Thread(server::shutdown));
        server.startup();
        server.awaitShutdown();
    }

    /** Kafka deletes only segments that it has closed, so each log starts a new one a few times within a record's life. */
    private static Map<String, String> retention(long lifeMillis) {
        long segmentMillis = Math.max(SHORTEST_SEGMENT_MILLIS, lifeMillis / 4);
        String life = String.valueOf(Math.max(lifeMillis, segmentMillis));
        String segment = String.valueOf(segmentMillis);
        return Map.of(
                "log.retention.ms", life,
                "log.roll.ms", segment,
                "log.retention.check.interval.ms", String.valueOf(Math.min(segmentMillis, 300_000)),
                "log.segment.delete.delay.ms", String.valueOf(Math.min(segmentMillis, 60_000)),
                // The controller's own log gets two records a second, even when nothing happens.
                "metadata.max.retention.ms", life,
                "metadata.log.segment.ms", segment,
                "metadata.log.max.snapshot.interval.ms", String.valueOf(Math.min(segmentMillis, 3_600_000)));
    }

    private static Map<String, String> settings(Path folder, String port, String controllerPort) {
        return Map.ofEntries(
                Map.entry("node.id", String.valueOf(NODE)),
                Map.entry("process.roles", "broker,controller"),
                Map.entry(
                        "listeners",
                        "PLAINTEXT://127.0.0.1:" + port + "," + CONTROLLER + "://127.0.0.1:" + controllerPort),
                Map.entry("controller.listener.names", CONTROLLER),
                Map.entry("controller.quorum.voters", NODE + "@127.0.0.1:" + controllerPort),
                Map.entry("log.dirs", folder.toString()),
                // With no second copy, a record is safe only once it is on the disk.
                Map.entry("log.flush.interval.messages", "1"),
                Map.entry("num.partitions", "6"),
                Map.entry("offsets.topic.num.partitions", "1"),
                Map.entry("offsets.topic.replication.factor", "1"),
                Map.entry("group.initial.rebalance.delay.ms", "0"),
                // After a kill, the broker can register again only once its last session has lapsed.
                Map.entry("broker.heartbeat.interval.ms", "500"),
                Map.entry("broker.session.timeout.ms", "4000"),
                // The broker would otherwise exit if a slow machine took a minute over its own controller.
                Map.entry("initial.broker.registration.timeout.ms", String.valueOf(30 * 60_000)),
                Map.entry("log.cleaner.dedupe.buffer.size", String.valueOf(4 << 20)),
                Map.entry("num.network.threads", "2"),
                Map.entry("num.io.threads", "2"));
    }
}
