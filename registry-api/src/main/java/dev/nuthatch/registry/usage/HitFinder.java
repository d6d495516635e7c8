package dev.nuthatch.registry.usage;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.judge.Impact;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.report.Hits;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Holds each app's report against what a build changes since the release before it, whichever version the app has. */
@Singleton
public class HitFinder {
    private static final Logger LOG = Logger.getLogger(HitFinder.class);

    /** This runs in the transaction that publishes, which times out after a minute. */
    private static final Duration MOST_TIME = Duration.ofSeconds(15);

    private final Versions versions;
    private final Reports reports;
    private final BlobStore blobs;

    HitFinder(Versions versions, Reports reports, BlobStore blobs) {
        this.versions = versions;
        this.reports = reports;
        this.blobs = blobs;
    }

    /** Empty if nothing breaks, or no app could upgrade to this version. */
    public Optional<Hits> find(LibraryRow library, VersionName version, Tree bundle) {
        List<UsageRow> rows = reports.of(library).stream()
                .filter(row -> couldUpgrade(new VersionName(row.builtFor), version))
                .toList();
        VersionRow baseline =
                rows.isEmpty() ? null : versions.baseline(library, version).orElse(null);
        if (baseline == null || baseline.bundleTree == null) {
            return Optional.empty();
        }
        Tree before = blobs.getTree(baseline.bundleTree);
        Impact impact = new Impact(PackageApi.of(before, blobs), PackageApi.of(bundle, blobs));
        boolean breaks = !impact.diff().breaking().isEmpty();
        if (!breaks && !losesFiles(before, bundle)) {
            return Optional.empty();
        }
        HitList list = new HitList();
        Instant deadline = Instant.now().plus(MOST_TIME);
        for (UsageRow row : rows) {
            if (Instant.now().isAfter(deadline) || !checked(row, impact, list)) {
                list.addUnchecked(row.app);
            }
        }
        return Optional.of(list.since(baseline.name))
                .filter(hits -> breaks || !hits.breaks().isEmpty());
    }

    /** An app that has 2.0.0 will not install a late 1.4.1. */
    static boolean couldUpgrade(VersionName from, VersionName to) {
        return from.isPreview() || to.isPreview() || from.sortKey().compareTo(to.sortKey()) < 0;
    }

    /** A diff does not list files, and an app may import one by its path. */
    private static boolean losesFiles(Tree before, Tree after) {
        return before.files().keySet().stream()
                .anyMatch(path -> path.startsWith(BundleFiles.PACKAGE + "/")
                        && !after.files().containsKey(path));
    }

    /** What an app has sent must never stop a release. */
    private boolean checked(UsageRow row, Impact impact, HitList list) {
        try {
            Optional<Inventory> inventory = reports.inventoryOf(row);
            inventory.ifPresent(found -> list.add(row.app, row.npmVersion, impact.on(found)));
            return true;
        } catch (PersistenceException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.errorf(e, "The usage report %d could not be checked", row.id);
            return false;
        }
    }
}
