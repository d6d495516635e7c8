package dev.nuthatch.cli.admin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpiryTest {
    @ParameterizedTest
    @CsvSource({"2030-01-31, 2030-01-31T00:00:00Z", "2030-01-31T18:00:00+02:00, 2030-01-31T16:00:00Z"})
    void aDayStartsInUtc(String text, Instant time) {
        assertThat(new Expiry().convert(text)).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource({"90d, P90D", "12h, PT12H"})
    void aSpanCountsFromNow(String text, Duration span) {
        Instant before = Instant.now().minusSeconds(1);
        Instant start = new Expiry().convert(text).minus(span);

        assertThat(start).isBetween(before, Instant.now());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "90", "0d", "3m", "2030-02-30", "2030-01-31T18:00"})
    void anythingElseIsRefusedWithExamples(String text) {
        assertThatThrownBy(() -> new Expiry().convert(text)).hasMessageContaining("is not like 90d");
    }
}
