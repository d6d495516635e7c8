package dev.nuthatch.registry.setup;

import io.quarkus.test.Mock;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** In tests the channels are in memory, so there are no topics to create and no broker to ask. */
@Mock
@Singleton
class NoBroker extends KafkaAdmin {
    NoBroker(RegistrySettings settings) {
        super(Map.of(), settings);
    }

    @Override
    public boolean createTopics() {
        return true;
    }

    @Override
    public Optional<List<Lag>> lag() {
        return Optional.empty();
    }
}
