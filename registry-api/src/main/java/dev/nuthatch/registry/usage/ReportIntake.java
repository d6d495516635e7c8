package dev.nuthatch.registry.usage;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.judge.Uses;
import dev.nuthatch.impact.report.UsageReport;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.PackageRow;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Stores an app's report in place of its last one. */
@Singleton
class ReportIntake {
    static final int MOST_APPS = 500;

    private static final int UNPROCESSABLE = 422;

    private final Libraries libraries;
    private final Versions versions;
    private final Packages packages;
    private final Reports reports;
    private final BlobStore blobs;

    private record Accepted(PackageRow installed, Inventory inventory) {}

    ReportIntake(Libraries libraries, Versions versions, Packages packages, Reports reports, BlobStore blobs) {
        this.libraries = libraries;
        this.versions = versions;
        this.packages = packages;
        this.reports = reports;
        this.blobs = blobs;
    }

    /** If any package is refused, the last report stays. */
    void accept(LibraryRow library, UsageReport report) {
        List<Accepted> accepted =
                report.packages().stream().map(used -> accepted(library, used)).toList();
        QuarkusTransaction.requiringNew().run(() -> {
            // Not Libraries.lock, which would empty the cache of public answers. A report changes none of those.
            if (libraries
                    .findByIdOptional(library.id, LockModeType.PESSIMISTIC_WRITE)
                    .isEmpty()) {
                throw Libraries.missing(library.name);
            }
            if (!reports.remove(library, report.app()) && isFull(library)) {
                throw new Problem(
                        Response.Status.CONFLICT,
                        library.name + " has reports of " + MOST_APPS
                                + " apps, which is the limit. Someone who may write can remove one with nuthatch usage --remove");
            }
            accepted.forEach(one -> reports.add(report.app(), one.installed(), one.inventory()));
        });
    }

    private boolean isFull(LibraryRow library) {
        return reports.of(library).stream().map(row -> row.app).distinct().count() >= MOST_APPS;
    }

    /** The app cannot tell this package's global tags and CSS variables from others', so the others' are dropped here. */
    private Accepted accepted(LibraryRow library, UsageReport.Dependency used) {
        PackageRow installed = packages.at(library, used.name(), used.version().replaceFirst("\\+.*", ""))
                .orElseThrow(() -> unknown(library, used));
        String bundle = versions.named(library, installed.builtFor)
                .map(version -> version.bundleTree)
                .orElseThrow(() -> unknown(library, used));
        return new Accepted(installed, Uses.narrowed(used.inventory(), PackageApi.of(blobs.getTree(bundle), blobs)));
    }

    private Problem unknown(LibraryRow library, UsageReport.Dependency used) {
        String detail;
        if (packages.count("libraryId = ?1 and name = ?2", library.id, used.name()) == 0) {
            detail = used.name() + " is not a package of " + library.name;
        } else if (used.version().matches("0\\.0\\.\\d+-preview-.*")) {
            detail = library.name + " has no preview " + used.name() + "@" + used.version()
                    + ". It may have expired, or its branch may be gone. Install a release or a newer preview";
        } else {
            detail = library.name + " has no release " + used.name() + "@" + used.version()
                    + ". Publish or import that version, or state another with --package-version";
        }
        return new Problem(UNPROCESSABLE, "Unprocessable Content", detail);
    }
}
