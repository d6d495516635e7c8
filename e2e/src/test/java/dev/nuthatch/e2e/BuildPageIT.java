package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class BuildPageIT {
    private static final Instance NUTHATCH = Instance.shared();

    @Test
    void thePushOutputLeadsToAPageThatShowsTheFaultAndFollowsARetry() throws IOException {
        Author author = new Author(NUTHATCH, "broken-button");
        String page = "/libraries/broken-button/builds/";
        assertThat(author.change(Author.BUTTON, "</script>", "const <b>broken = ;\n</script>")
                        .push("main")
                        .output())
                .contains("Details: " + NUTHATCH.url() + page + 1);
        assertThat(NUTHATCH.text(page + 1)).doesNotContain("npm install", "data-refresh");
        String token = author.token("write").path("token").asText();
        Run.nodeTests("build-page", Map.of("URL", NUTHATCH.url(), "TOKEN", token))
                .ok();

        NUTHATCH.holdingUp(author.name, () -> {
            NUTHATCH.admin("POST", author.api("/builds/2/retry"));
            author.awaitStatus(3, "bundling");
            assertThat(NUTHATCH.text(page + 3)).contains("data-refresh", "<strong>Package</strong> <span>Running");
        });
        author.change(Author.BUTTON, "const <b>broken = ;\n", "").push("main").ok();
        assertThat(NUTHATCH.text(page + 4)).contains("npm install @acme/broken-button@preview-main", "Read the docs");
    }
}
