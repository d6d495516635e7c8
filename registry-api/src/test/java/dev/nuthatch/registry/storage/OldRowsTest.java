package dev.nuthatch.registry.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.build.Pipeline;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.version.VersionName;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OldRowsTest {
    @Inject
    Registry registry;

    @Inject
    OldRows oldRows;

    @Inject
    Collector collector;

    @Inject
    Pipeline pipeline;

    @Inject
    Libraries libraries;

    @Inject
    EntityManager database;

    /** Gives the package's version. */
    private String preview(TestLibrary library, String branch) {
        BuildRow row = BuildRow.of(Origin.UPLOAD, new VersionName("preview-" + branch));
        row.ref = "refs/heads/" + branch;
        int build = library.locked(
                locked -> pipeline.start(locked, row, new StageResult(Tree.of(Map.of()), StageReport.EMPTY)));
        library.convert(build);
        library.bundle(build, Bundle.of("Button"));
        return library.bundleRequest(build).version();
    }

    private static void fail(TestLibrary library, String version) {
        int build = library.start(version);
        library.docsRequest(build);
        library.answer(Topics.DOCS_CONVERTED, build, new StageResult(null, StageReport.EMPTY));
    }

    private int sql(String text) {
        return QuarkusTransaction.requiringNew()
                .call(() -> database.createNativeQuery(text).executeUpdate());
    }

    private void age(TestLibrary library, String table, String column, String condition) {
        sql(
                "update %1$s set %2$s = %2$s - interval '100 days' where library_id = (select id from library where name = '%3$s') and %4$s"
                        .formatted(table, column, library.name(), condition));
    }

    private List<String> collect(TestLibrary library) {
        collector.expire(library.name());
        oldRows.deleteOf(library.name(), Instant.now().minus(Duration.ofDays(90)));
        return library.json("/builds")
                .path("items")
                .valueStream()
                .map(build -> build.path("number").asText())
                .sorted()
                .toList();
    }

    @Test
    void aBranchKeepsItsPatchNumberAndABuildStaysWhileItsTarballDoes() {
        TestLibrary library = registry.newLibrary();
        String patch = preview(library, "topic").replaceFirst("\\.1$", "");
        for (int i = 0; i < 4; i++) {
            preview(library, "topic");
        }
        library.publish("1.0.0", Bundle.of("Button"));
        assertThat(collect(library)).hasSize(6);

        age(library, "build", "finished_at", "true");
        age(library, "package_version", "published_at", "version not like '%.3'");

        assertThat(collect(library)).containsExactly("1", "3", "5", "6");
        assertThat(preview(library, "topic")).isEqualTo(patch + ".7");
        assertThat(registry.send(Surroundings.ADMIN_TOKEN, "GET", library.api("/builds/2"), Map.of())
                        .body())
                .contains("has no build 2 any more");
    }

    @Test
    void anExpiredBranchGoesWholeAndReleasesAndRunningBuildsStay() {
        TestLibrary library = registry.newLibrary();
        preview(library, "gone");
        preview(library, "gone");
        fail(library, "1.0.0");
        library.publish("1.0.0", Bundle.of("Button"));
        fail(library, "1.1.0");
        int running = library.start("preview-slow");
        fail(library, "preview-last");
        age(library, "build", "finished_at", "true");
        age(library, "build", "created_at", "number <> " + running);
        age(library, "package_version", "published_at", "true");
        age(library, "library_version", "published_at", "true");

        assertThat(collect(library)).containsExactly("4", "5", "6", "7");
        assertThat(library.packages()).containsExactly("1.0.0");
        library.convert(running);
        library.bundle(running, Bundle.of("Button"));
        assertThat(library.status(running)).isEqualTo("succeeded");
    }

    @Test
    void consentLapsesUnlessARefHasTheCommitOrItWasGivenAgain() {
        TestLibrary library = registry.newLibrary();
        List<String> commits = List.of("lapsed", "tracked", "renewed");
        QuarkusTransaction.requiringNew()
                .run(() -> commits.forEach(commit -> libraries.consentTo(library.name(), commit)));
        sql(
                "insert into tracked_ref (library_id, name, commit_id) select id, 'refs/heads/main', 'tracked' from library where name = '"
                        + library.name() + "'");
        age(library, "consented_commit", "created_at", "true");
        QuarkusTransaction.requiringNew().run(() -> libraries.consentTo(library.name(), "renewed"));

        collect(library);

        assertThat(commits)
                .filteredOn(commit -> library.locked(row -> libraries.hasConsent(row, commit)))
                .containsExactly("tracked", "renewed");
    }

    @Test
    void anOldDeadLetterGoes() {
        sql("""
                insert into dead_letter (origin, topic, payload, reason, created_at)
                values ('aged', 'release', '', '', now() - interval '91 days'), ('recent', 'release', '', '', now())""");

        oldRows.deleteDeadLetters(Instant.now().minus(Duration.ofDays(90)));

        assertThat(sql("delete from dead_letter where origin = 'aged'")).isZero();
        assertThat(sql("delete from dead_letter where origin = 'recent'")).isOne();
    }
}
