package dev.nuthatch.infra.service;

import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** A health check that does the thing, and is down with the cause if that throws. */
public final class Probe {
    private Probe() {}

    public static HealthCheck of(String name, Runnable attempt) {
        return () -> {
            try {
                attempt.run();
                return HealthCheckResponse.up(name);
            } catch (RuntimeException e) {
                return HealthCheckResponse.named(name)
                        .down()
                        .withData("cause", String.valueOf(e.getMessage()))
                        .build();
            }
        };
    }
}
