package dev.nuthatch.registry.build;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.json.Json;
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
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One accepted update of a ref. */
@Entity
@Table(name = "build")
public class BuildRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public long id;

    public long libraryId;
    public int number;
    public String ref;
    public String commitId;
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
