package dev.nuthatch.registry.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.QueueReport;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.harness.Workers;
import dev.nuthatch.registry.version.VersionName;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class PipelineTest {
    private static final Bundle BUTTON = Bundle.of("Button size");
    private static final StageResult BROKEN =
            new StageResult(null, StageReport.of(List.of(Diagnostic.error("syntax-error", "No"))));

    @Inject
    Registry registry;

    @Inject
    Workers workers;

    @Inject
    Pipeline pipeline;

    @Inject
    Builds builds;

    private TestLibrary library;

    @BeforeEach
    void createTheLibrary() {
        library = registry.newLibrary();
    }

    private int retry(int build) {
        return registry.send(Surroundings.ADMIN_TOKEN, "POST", library.api("/builds/" + build + "/retry"), Map.of())
                .statusCode();
    }

    private void awaitCancel(String topic, int build) {
        workers.awaitSent(topic, library.name(), build, Event.Cancel.class, 1);
    }

    /** The deadline is set just after a request is sent. */
    private Instant awaitDeadline(int build) {
        return await().pollInterval(Duration.ofMillis(5))
                .until(
                        () -> library.locked(row -> builds.numbered(row, build).orElseThrow().deadline),
                        deadline -> deadline != null);
    }

    private void passDeadline(int build) {
        awaitDeadline(build);
        library.locked(row -> {
            builds.numbered(row, build).orElseThrow().deadline = Instant.EPOCH;
            builds.flush();
            pipeline.overdue(row.name, build);
            return null;
        });
    }

    @Test
    void aReleaseIsSeenOnlyOnceBothStagesHaveAnswered() {
        int build = library.start("1.0.0");
        library.convert(build);

        assertThat(library.status(build)).isEqualTo("bundling");
        assertThat(library.json("/versions").path("items")).isEmpty();
        assertThat(library.packages()).isEmpty();

        library.bundle(build, BUTTON);

        assertThat(library.status(build)).isEqualTo("succeeded");
        assertThat(library.packages()).containsExactly("1.0.0");
    }

    @Test
    void repeatedAndLateAnswersChangeNothing() {
        int build = library.start("1.0.0");
        library.convert(build);
        library.convert(build);
        library.answer(Topics.DOCS_CONVERTED, build, BROKEN);
        library.bundle(build, BUTTON);
        var done = library.json("/builds/" + build);

        library.bundle(build, Bundle.of("Other"));
        library.answer(Topics.BUNDLE_BUILT, build, BROKEN);
        library.convert(build);
        workers.giveUp(Topics.RELEASE, library.bundleRequest(build), "too late");

        assertThat(library.json("/builds/" + build)).isEqualTo(done);
        assertThat(library.status(build)).isEqualTo("succeeded");
        assertThat(library.json("/versions/1.0.0/components").findValuesAsText("tag"))
                .containsExactly("button");
        assertThat(workers.sent(Topics.RELEASE, library.name(), Event.Release.class))
                .hasSize(1);
    }

    @Test
    void anAnswerBeforeItsTurnOrForNoBuildIsIgnored() {
        int build = library.start("1.0.0");
        library.answer(Topics.BUNDLE_BUILT, build, BROKEN);
        library.answer(Topics.BUNDLE_BUILT, build, new StageResult(Tree.of(Map.of()), StageReport.EMPTY));
        library.answer(Topics.DOCS_CONVERTED, build + 1, BROKEN);
        new TestLibrary(registry, registry.newName()).answer(Topics.DOCS_CONVERTED, build, BROKEN);

        library.convert(build);
        library.bundle(build, BUTTON);

        assertThat(library.status(build)).isEqualTo("succeeded");
        assertThat(library.codes(build)).isEmpty();
    }

    @Test
    void aNewerPreviewSupersedesItsBranchsBuildWhichCannotOverwriteIt() {
        int stale = library.start("preview-main");
        int other = library.start("preview-other");
        library.convert(stale);
        library.bundleRequest(stale);

        library.publish("preview-main", Bundle.of("Fresh"));
        awaitCancel(Topics.RELEASE, stale);
        library.bundle(stale, Bundle.of("Stale"));
        library.convert(other);

        assertThat(library.status(stale)).isEqualTo("superseded");
        assertThat(library.status(other)).isEqualTo("bundling");
        assertThat(library.json("/versions/preview-main/components").findValuesAsText("tag"))
                .containsExactly("fresh");
        assertThat(library.packages()).hasSize(1);
    }

    @Test
    void aLateAnswerDoesNotBringBackTheDeletedBranchsPreview() {
        library.publish("preview-main", BUTTON);
        int build = library.start("preview-main");
        library.docsRequest(build);

        library.locked(row -> {
            pipeline.retire(row, new VersionName("preview-main"));
            return null;
        });
        awaitCancel(Topics.DOC_CHANGE, build);
        library.convert(build);

        assertThat(library.status(build)).isEqualTo("superseded");
        assertThat(library.json("/versions").path("items")).isEmpty();
        assertThat(library.packages()).as("lockfiles name its tarball").hasSize(1);
    }

    @Test
    void releasesGoOneAtATimeAndPreviewsDoNotWaitForThem() {
        int first = library.start("1.0.0");
        int second = library.start("1.1.0");
        int preview = library.start("preview-main");
        library.docsRequest(preview);

        assertThat(workers.sent(Topics.DOC_CHANGE, library.name(), Event.DocChange.class))
                .extracting(Event::build)
                .containsExactly(first, preview);

        library.answer(Topics.DOCS_CONVERTED, first, BROKEN);
        library.convert(second);

        assertThat(library.status(second)).isEqualTo("bundling");
    }

    @Test
    void aVersionThatIsBeingBuiltOrIsReleasedIsTaken() {
        int first = library.start("1.0.0");
        int meanwhile = library.start("1.0.0");
        library.convert(first);
        library.bundle(first, BUTTON);

        assertThat(library.codes(meanwhile)).containsExactly("version-taken");
        assertThat(library.codes(library.start("1.0.0"))).containsExactly("version-taken");
        assertThat(library.packages()).containsExactly("1.0.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.DOCS_CONVERTED, Topics.BUNDLE_BUILT})
    void aFailedBuildPublishesNothingAndIsRetriedOnce(String topic) {
        int failed = library.start("1.0.0");
        String source = library.docsRequest(failed).sourceTree();
        assertThat(retry(failed)).isEqualTo(409);
        if (topic.equals(Topics.BUNDLE_BUILT)) {
            library.convert(failed);
        }
        library.answer(topic, failed, BROKEN);

        assertThat(library.codes(failed)).containsExactly("syntax-error");
        assertThat(library.packages()).isEmpty();
        assertThat(List.of(retry(failed), retry(failed))).containsExactly(200, 409);
        assertThat(library.docsRequest(failed + 1).sourceTree()).isEqualTo(source);

        library.convert(failed + 1);
        library.bundle(failed + 1, BUTTON);

        assertThat(library.status(failed)).isEqualTo("failed");
        assertThat(library.packages()).containsExactly("1.0.0");
    }

    @Test
    void aFailedPreviewLeavesTheLastGoodComponents() {
        library.publish("preview-main", BUTTON);
        int build = library.start("preview-main");
        library.convert(build);
        library.answer(Topics.BUNDLE_BUILT, build, BROKEN);

        assertThat(library.status(build)).isEqualTo("failed");
        assertThat(library.json("/versions/preview-main/components").findValuesAsText("tag"))
                .containsExactly("button");
    }

    @Test
    void aDeadLetterFailsTheBuildOnlyInItsOwnStage() {
        int build = library.start("1.0.0");
        library.convert(build);

        workers.giveUp(Topics.DOC_CHANGE, library.docsRequest(build), "a copy");
        assertThat(library.status(build)).isEqualTo("bundling");

        workers.giveUp(Topics.RELEASE, library.bundleRequest(build), "the disk is full");
        assertThat(library.codes(build)).containsExactly("infrastructure");
        assertThat(library.json("/builds/" + build).at("/diagnostics/0/message").asText())
                .endsWith("the disk is full");
    }

    @Test
    void eachStageIsAskedThreeTimesBeforeTheBuildIsGivenUp() {
        int build = library.start("1.0.0");
        passDeadline(build);
        workers.awaitSent(Topics.DOC_CHANGE, library.name(), build, Event.DocChange.class, 2);
        awaitDeadline(build);
        library.convert(build);
        for (int tries = 0; tries < 3; tries++) {
            passDeadline(build);
        }
        awaitCancel(Topics.RELEASE, build);
        library.bundle(build, BUTTON);

        assertThat(workers.sent(Topics.RELEASE, library.name(), Event.Release.class))
                .hasSize(3);
        assertThat(library.codes(build)).containsExactly("deadline");
        assertThat(library.packages()).isEmpty();
    }

    @Test
    void timeInItsWorkersQueuePutsOffABuildsDeadline() {
        int build = library.start("1.0.0");
        Instant first = awaitDeadline(build);
        QueueReport waiting = new QueueReport(Event.SCHEMA, List.of(new QueueReport.Build(library.name(), build)));

        workers.answer(Topics.BUNDLE_BUILT, waiting);
        assertThat(awaitDeadline(build)).isEqualTo(first);

        workers.answer(Topics.DOCS_CONVERTED, waiting);
        assertThat(awaitDeadline(build)).isAfter(first);
    }

    @Test
    void aDeletedLibrarysAnswerDoesNotReachTheNextOfItsName() {
        int old = library.start("1.0.0");
        library.convert(old);
        library.bundleRequest(old);
        registry.admin("DELETE", library.api(""), Map.of());
        registry.admin("POST", "/api/v1/libraries", Map.of("name", library.name()));
        int build = library.start("1.0.0");
        library.convert(build);

        library.bundle(old, BUTTON);

        assertThat(library.status(build)).isEqualTo("bundling");
        assertThat(library.packages()).isEmpty();
    }
}
