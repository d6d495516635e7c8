package dev.nuthatch.registry.npm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Requests;
import java.util.List;
import org.junit.jupiter.api.Test;

class AuditTreeTest {
    private static final String TREE = """
            {"dependencies": {".": {"version": "0.0.0", "dependencies": {
              "pad": {"version": "2.0.0"}, "ui": {"version": "1.0.0", "dependencies": {"pad": {"version": "1.0.0"}}}}}}}""";
    private static final String ADVISORIES = """
            {"pad": [{"id": 1, "severity": "high", "vulnerable_versions": ">=0.1.0 <1.3.0"},
                     {"id": 2, "severity": "low", "vulnerable_versions": "<0.1.0"}]}""";

    private static ObjectNode json(String text) {
        return Bodies.object(text.getBytes(UTF_8));
    }

    @Test
    void onlyAffectedVersionsAreReportedWithTheirPaths() {
        AuditTree tree = new AuditTree(json(TREE));
        ObjectNode report = tree.report(json(ADVISORIES));

        assertThat(tree.versionsByName()).hasToString("{\"pad\":[\"1.0.0\",\"2.0.0\"],\"ui\":[\"1.0.0\"]}");
        assertThat(report.path("advisories")).hasSize(1);
        assertThat(report.at("/advisories/1/findings"))
                .hasToString("[{\"version\":\"1.0.0\",\"paths\":[\".>ui>pad\"]}]");
        assertThat(report.at("/advisories/1/patched_versions").asText()).isEqualTo(">=1.3.0");
        assertThat(report.at("/metadata/vulnerabilities/high").asInt()).isEqualTo(1);
    }

    @Test
    void aRangeThatCannotBeReadClearsNothing() {
        assertThat(new AuditTree(json(TREE))
                        .report(json(ADVISORIES.replace("<0.1.0", "unknown")))
                        .at("/advisories/2/findings"))
                .hasSize(2);
    }

    @Test
    void anyTreeAndAnyAdvisoriesGiveAReport() {
        Requests.fuzz(List.of("{\"dependencies\":{\"a\":", "||", "^", "x", "-rc.1", ".9"), random -> {
            boolean treeIsDamaged = random.below(2) == 0;
            AuditTree tree = new AuditTree(json(treeIsDamaged ? random.mutate(TREE) : TREE));

            assertThat(tree.report(json(treeIsDamaged ? ADVISORIES : random.mutate(ADVISORIES)))
                            .path("advisories")
                            .isObject())
                    .isTrue();
        });
    }
}
