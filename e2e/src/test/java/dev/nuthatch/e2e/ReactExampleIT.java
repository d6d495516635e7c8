package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class ReactExampleIT {
    private static final Instance NUTHATCH = Instance.shared();

    @Test
    void theExampleIsPushedAndInstalledAndWorksInApps() throws IOException {
        Author author = new Author(
                NUTHATCH, "reed-ui", LibraryFixture.from(LibraryFixture.CHECKOUT.resolve("examples/reed-ui")));
        assertThat(author.release("1.0.0")).doesNotContain("warning");

        JsonNode part = NUTHATCH.json(author.api("/versions/1.0.0/components/Card.Footer"));
        assertThat(part.path("addedIn").asText()).isEqualTo("1.0.0");
        assertThat(part.at("/props/0/default").asText()).isEqualTo("'end'");

        App app = App.using(NUTHATCH, "");
        app.run("npm", "install", "@example/reed-ui", "react@19", "react-dom@19")
                .ok();
        Run.nodeTests("react-example", Map.of("APP", app.folder().toString(), "REGISTRY", NUTHATCH.url()))
                .ok();
    }
}
