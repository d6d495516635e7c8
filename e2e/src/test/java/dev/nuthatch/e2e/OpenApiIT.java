package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** {@code -Dsnapshot} writes {@code docs/openapi.json} again, unless the API breaks it. */
@ResourceLock(Instance.SHARED)
class OpenApiIT {
    private static final Instance NUTHATCH = Instance.shared();

    @Test
    void theDocumentPassesItsLinterAndDescribesWhatTheRegistryDoes() throws IOException {
        Author author = new Author(NUTHATCH, "described-ui");
        author.release("1.0.0");
        author.change(
                        Author.BUTTON,
                        "{ size = 'm' } = defineProps<{ size?",
                        "{ tone: size = 'm' } = defineProps<{ tone?")
                .release("1.1.0");
        author.token("read");
        ProcessBuilder tests = Run.command(
                LibraryFixture.CHECKOUT, Run.NODE, "--test", "--test-reporter=spec", "e2e/node/openapi.test.ts");
        tests.environment()
                .putAll(Map.of(
                        "REGISTRY",
                        NUTHATCH.url(),
                        "TOKEN",
                        NUTHATCH.token(),
                        "LIBRARY",
                        author.name,
                        "UPDATE",
                        System.getProperty("snapshot") == null ? "" : "yes"));
        assertThat(Run.of(tests).ok()).contains("fail 0");
        assertThat(NUTHATCH.text("/q/swagger-ui/")).contains("Nuthatch API");
    }
}
