package dev.nuthatch.registry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagingTest {
    @Test
    void anyCursorAndLimitAreReadOrRefused() {
        String next = new Paging()
                .page(IntStream.range(0, 300).boxed().toList(), row -> row, row -> row)
                .next();
        Requests.fuzz(List.of("AAAA", "_", "="), random -> {
            Paging paging = new Paging();
            paging.cursor = random.below(3) == 0 ? next : random.mutate(next);
            paging.limit = random.below(2) == 0 ? null : random.mutate("100");
            assertThat(paging.rowsToFetch()).isBetween(2, 1001);
            assertThat(paging.after().orElseThrow()).doesNotContain("\0");
            assertThat(paging.afterNumber().orElseThrow()).isNotNegative();
        });
    }
}
