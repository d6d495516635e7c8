package dev.nuthatch.common.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.json.Json;
import java.util.List;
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

    @Test
    void aRequestIsNeitherACancellationNorAQueueReport() {
        String request = Json.text(new Event.DocChange(1, "ui", 7, HASH));

        assertThat(Event.read(request, Event.Cancel.class).cancel()).isFalse();
        assertThat(QueueReport.read(request)).isEmpty();
    }

    @Test
    void aDamagedRecordIsWholeOrUnreadable() {
        List<Object> samples = List.of(
                new Event.DocChange(1, "ui", 7, HASH),
                new Event.Release(1, "ui", 7, true, "0.0.900000001-preview-main.7", HASH, HASH),
                new Event.StageDone(1, "ui", 7, HASH, HASH, "1@host"),
                Event.Cancel.of("ui", 7),
                new QueueReport(1, List.of(new QueueReport.Build("ui", 7))));
        Mutator.fuzz(2000, List.of("\\u0000", "null,"), random -> {
            Object sample = random.pick(samples);
            String json = random.mutate(Json.text(sample));
            QueueReport.read(json)
                    .ifPresent(report -> assertThat(report.waiting()).allMatch(build -> Event.isName(build.library())));
            try {
                Class<? extends Event> type =
                        (sample instanceof Event ? sample.getClass() : Event.StageDone.class).asSubclass(Event.class);
                Event event = Event.read(json, type);
                assertThat(event.library()).doesNotContain("\0");
                assertThat(event.supersedes(event)).isEqualTo(event instanceof Event.Cancel cancel && cancel.cancel());
            } catch (UnreadableEventException refused) {
                assertThat(refused).hasMessageStartingWith("Not a ");
            }
        });
    }
}
