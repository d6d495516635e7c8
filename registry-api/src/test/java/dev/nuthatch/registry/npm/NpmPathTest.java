package dev.nuthatch.registry.npm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.Mutator;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;

class NpmPathTest {
    @Test
    void aPathThatIsAcceptedStaysBelowTheUpstreamsBase() {
        List<String> samples =
                List.of("@acme/ui", "@acme/ui/-/ui-1.0.0.tgz", "ui/1.0.0-rc.1", "-/package/@acme/ui/dist-tags");
        Mutator.fuzz(2000, List.of("/-/", "/..", "?", ".tgz", "%2f"), random -> {
            String path = random.mutate(random.pick(samples));
            NpmPath.parse(path).ifPresent(parsed -> {
                URI url = URI.create("http://upstream.test/base/" + path);
                assertThat(url.normalize().getPath()).isEqualTo("/base/" + path);
                assertThat(NpmPath.isName(parsed.name())).isTrue();
            });
        });
    }
}
