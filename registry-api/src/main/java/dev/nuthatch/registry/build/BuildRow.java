package dev.nuthatch.registry.build;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.npm.UpstreamVersion;
import dev.nuthatch.registry.version.VersionName;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One accepted update of a ref, upload, package or import. */
@Entity
@Table(name = "build")
public class BuildRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;
    public int number;

    @Enumerated(EnumType.STRING)
    public Origin origin;

    public @Nullable String ref;
    public @Nullable String commitId;

    /** Whether the admin sent it. For a push, that is stored with its commit. */
    public boolean consented;

    /** The one that {@code npm publish} asked for. */
    public @Nullable String distTag;

    /** JSON: the {@link UpstreamVersion} of an import. */
    public @Nullable String upstream;

    public String version;
    public boolean preview;

    @Enumerated(EnumType.STRING)
    public BuildStatus status;

    public @Nullable String sourceTree;
    public @Nullable String docsTree;
    public String report;
    public Instant createdAt;
    public @Nullable Instant convertedAt;
    public @Nullable Instant finishedAt;

    public @Nullable Instant deadline;
    public int retries;
    public String log = "";

    /** A row for {@link Pipeline#start}, which fills in the rest. */
    public static BuildRow of(Origin origin, VersionName version) {
        BuildRow build = new BuildRow();
        build.origin = origin;
        build.version = version.text();
        build.preview = version.isPreview();
        return build;
    }

    /** The same, to build this one again. */
    BuildRow again() {
        BuildRow build = of(origin, new VersionName(version));
        build.ref = ref;
        build.commitId = commitId;
        build.consented = consented;
        build.distTag = distTag;
        build.upstream = upstream;
        return build;
    }

    public Optional<UpstreamVersion> readUpstream() {
        return Optional.ofNullable(upstream).map(json -> Json.read(json, UpstreamVersion.class));
    }

    /** Adds a line to the build's own log, and to the service's. */
    void note(String line) {
        log += Instant.now().truncatedTo(ChronoUnit.MILLIS) + " " + line.replaceAll("\\p{Cc}", " ") + "\n";
        Logger.getLogger(BuildRow.class).info(line);
    }

    StageReport readReport() {
        return Json.read(report, StageReport.class);
    }

    void addReport(StageReport more) {
        report = Json.text(readReport().plus(more));
    }

    void finish(BuildStatus outcome) {
        status = outcome;
        finishedAt = Instant.now();
        note("Ended as " + outcome.label());
    }

    void fail(List<Diagnostic> causes) {
        addReport(StageReport.of(causes));
        finish(BuildStatus.FAILED);
    }
}
