package dev.nuthatch.common.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StageLogTest {
    private static Tree descend(int depth) {
        return depth < 0 ? Tree.of(Map.of()) : Tree.of(descend(depth + 1).files());
    }

    static Stream<Supplier<Tree>> deepStages() {
        return Stream.of(
                () -> descend(0),
                () -> CompletableFuture.supplyAsync(() -> descend(0)).join(),
                () -> Tree.of(Json.texts(Json.read("[".repeat(20_000), JsonNode.class))));
    }

    @ParameterizedTest
    @MethodSource("deepStages")
    void deepNestingIsTheLibrarysError(Supplier<Tree> stage) {
        StageResult result = StageLog.run("stage", log -> stage.get());

        assertThat(result.output()).isNull();
        assertThat(result.report().diagnostics()).containsExactly(DeepNesting.ERROR);
    }

    @Test
    void notesAreKeptAndAReportWithNoneCanBeRead() {
        StageReport stored = Json.read(
                "{\"diagnostics\": [], \"timings\": {}, \"counts\": {}, \"dependencies\": {}}", StageReport.class);
        StageResult result = StageLog.run("convert", log -> {
            log.note("the entry is\na.ts");
            return Tree.of(Map.of());
        });

        assertThat(Json.read(Json.text(stored.plus(result.report())), StageReport.class)
                        .notes())
                .containsExactly("the entry is a.ts");
    }

    @Test
    void anyOtherFaultIsThrownToBeRetried() {
        assertThatThrownBy(() -> StageLog.run(
                        "stage",
                        log -> Tree.of(Map.of(
                                "a",
                                BlobStore.inMemory().getTree("0".repeat(64)).hashOf("a")))))
                .isInstanceOf(UncheckedIOException.class);
    }
}
