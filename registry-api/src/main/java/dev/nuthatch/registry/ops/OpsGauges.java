package dev.nuthatch.registry.ops;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.setup.KafkaAdmin;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The dashboard's figures for Prometheus. One reading serves a whole scrape. */
@Singleton
class OpsGauges {
    private final MeterRegistry meters;
    private final Operations operations;
    private final Cache<Boolean, Status> reading =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(3)).build();

    OpsGauges(MeterRegistry meters, Operations operations) {
        this.meters = meters;
        this.operations = operations;
    }

    void register(@Observes StartupEvent started) {
        for (String activity : List.of("waiting", "running", "stuck")) {
            gauge(
                    "nuthatch.builds.live",
                    status -> status.live().stream()
                            .filter(build -> build.activity().equals(activity))
                            .count(),
                    "activity",
                    activity);
        }
        for (String topic : List.of(Topics.DOC_CHANGE, Topics.DOCS_CONVERTED, Topics.RELEASE, Topics.BUNDLE_BUILT)) {
            gauge(
                    "nuthatch.lag",
                    status -> Stream.ofNullable(status.lag())
                            .flatMap(List::stream)
                            .filter(lag -> lag.topic().equals(topic))
                            .mapToLong(KafkaAdmin.Lag::records)
                            .sum(),
                    "topic",
                    topic);
        }
        gauge(
                "nuthatch.oldest.build.seconds",
                status -> status.live().stream()
                                .mapToLong(Status.Build::millis)
                                .max()
                                .orElse(0)
                        / 1000);
        gauge("nuthatch.outbox", Status::outbox);
        gauge("nuthatch.dead.letters", Status::deadLetterCount);
        gauge("nuthatch.kafka.up", status -> status.lag() == null ? 0 : 1);
    }

    private void gauge(String name, ToLongFunction<Status> value, String... tags) {
        Gauge.builder(name, () -> value.applyAsLong(requireNonNull(reading.get(true, unused -> operations.status()))))
                .tags(tags)
                .register(meters);
    }
}
