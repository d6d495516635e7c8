package dev.nuthatch.registry.component;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares the APIs of stored versions. */
@Singleton
public class Diffs {
    private final Versions versions;
    private final BlobStore blobs;

    private final Cache<List<String>, ApiDiff> known =
            Caffeine.newBuilder().maximumSize(1000).softValues().build();

    public record Comparison(
            String from, String to, @JsonUnwrapped ApiDiff diff) {}

    Diffs(Versions versions, BlobStore blobs) {
        this.versions = versions;
        this.blobs = blobs;
    }

    /** Without {@code to} it is the latest release, and without {@code from} the {@link Versions#baseline} of that. */
    public Comparison compare(LibraryRow library, @Nullable String from, @Nullable String to) {
        VersionRow newer = versions.require(library, to == null || to.isEmpty() ? VersionName.LATEST : to);
        VersionRow older = from == null || from.isEmpty()
                ? versions.baseline(library, new VersionName(newer.name))
                        .orElseThrow(() -> Problem.badRequest(
                                "No release comes before " + newer.name + ". Give a version as from"))
                : versions.require(library, from);
        return new Comparison(older.name, newer.name, between(older, newer));
    }

    /** Kept by the hashes of both bundles, since a list of releases needs one diff for each. */
    public ApiDiff between(VersionRow older, VersionRow newer) {
        return requireNonNull(known.get(
                List.of(bundleOf(older), bundleOf(newer)), key -> ApiDiff.between(apiOf(older), apiOf(newer))));
    }

    public LibraryApi apiOf(VersionRow version) {
        return LibraryApi.read(blobs.getTree(bundleOf(version)), blobs);
    }

    private static String bundleOf(VersionRow version) {
        String bundle = version.bundleTree;
        if (bundle == null) {
            throw Problem.notFound(version.name + " has no package yet");
        }
        return bundle;
    }
}
