package dev.nuthatch.registry.build;

import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Counts what builds have done, for Prometheus. No meter names a library, since some are private. */
@Singleton
class BuildMeters {
    private final MeterRegistry meters;

    BuildMeters(MeterRegistry meters) {
        this.meters = meters;
        for (BuildStatus outcome : List.of(BuildStatus.SUCCEEDED, BuildStatus.FAILED, BuildStatus.SUPERSEDED)) {
            meters.counter("nuthatch.builds", "status", outcome.label());
        }
    }

    void ended(BuildRow build) {
        BuildView view = BuildView.of(build);
        meters.counter("nuthatch.builds", "status", build.status.label()).increment();
        if (build.status == BuildStatus.SUCCEEDED) {
            view.timings()
                    .forEach((step, millis) ->
                            meters.timer("nuthatch.build.step", "step", step).record(Duration.ofMillis(millis)));
        }
        view.counts()
                .forEach((name, amount) ->
                        meters.counter("nuthatch.build.work", "kind", name).increment((double) amount));
    }
}
