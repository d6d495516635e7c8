package dev.nuthatch.registry.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureCountsTest {
    private final FailureCounts counts = new FailureCounts(Duration.ofSeconds(60));

    @Test
    void furtherFailuresDoNotLengthenTheWindow() {
        assertThat(Stream.of(0, 30, 59, 60, 61)
                        .map(second ->
                                counts.add("a", Instant.ofEpochSecond(second)).failures()))
                .containsExactly(1L, 2L, 3L, 1L, 2L);
    }

    @Test
    void theNumberOfClientsIsBounded() {
        for (int i = 0; i < 3 * FailureCounts.MOST_CLIENTS; i++) {
            counts.add("client " + i, Instant.EPOCH);
        }
        assertThat(counts.clients()).isEqualTo(FailureCounts.MOST_CLIENTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 192.0.2.1                       | 127.0.0.1
            1 | 192.0.2.9, 192.0.2.1            | 192.0.2.1
            2 | 192.0.2.9, 192.0.2.1, 192.0.2.2 | 192.0.2.1
            2 | 192.0.2.1                       | 127.0.0.1
            1 | ''                              | 127.0.0.1
            1 | unknown                         | 127.0.0.1
            1 | 192.0.2.1:5000                  | 192.0.2.1
            1 | ::ffff:192.0.2.1                | 192.0.2.1
            1 | 2001:db8:1:2:3:4:5:6            | 2001:db8:1:2::/64
            1 | [2001:db8:1:2::7]:5000          | 2001:db8:1:2::/64
            """)
    void aClientIsWhatTheOutermostProxySaw(int proxies, String forwardedFor, String client) {
        assertThat(ClientAddress.of("127.0.0.1", List.of(forwardedFor), proxies))
                .isEqualTo(client);
    }
}
