package dev.nuthatch.cli.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource({"30d,P30D", "12H,PT12H", "1h30m,PT90M", "90,PT90S", "250ms,PT0.25S", "P1DT1H,PT25H", "0,PT0S"})
    void aTimeIsWrittenAsForTheServices(String written, Duration time) {
        assertThat(Amounts.parseTime("X", written)).isEqualTo(time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"soon", "2w", "-5m", "ms", "99999999999999999999"})
    void anythingElseIsRefusedByName(String written) {
        assertThatThrownBy(() -> Amounts.parseTime("NUTHATCH_CACHE_LIFE", written))
                .isInstanceOf(Failure.class)
                .hasMessageContainingAll("NUTHATCH_CACHE_LIFE", written);
    }
}
