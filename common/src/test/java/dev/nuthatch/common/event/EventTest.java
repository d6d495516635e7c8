package dev.nuthatch.common.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTest {
    private static final String HASH = "a".repeat(64);

    @Test
    void anEventWithAFieldFromANewerServiceIsRead() {
        String json = "{\"schema\":1,\"library\":\"ui\",\"build\":7,\"sourceTree\":\"" + HASH + "\",\"later\":true}";

        assertThat(Event.read(json, Event.DocChange.class)).isEqualTo(new Event.DocChange(1, "ui", 7, HASH));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "not json",
                "[]",
                "{}",
                "{\"schema\":1,\"library\":\"ui\",\"sourceTree\":\"../x\"}",
                "{\"schema\":2,\"library\":\"ui\",\"sourceTree\":\"HASH\"}"
            })
    void anythingElseIsUnreadable(String json) {
        assertThatThrownBy(() -> Event.read(json.replace("HASH", HASH), Event.DocChange.class))
                .isInstanceOf(UnreadableEventException.class);
    }
}
