package dev.nuthatch.registry.pages;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.registry.build.Builds;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.notes.Notes;
import dev.nuthatch.registry.site.Availability;
import dev.nuthatch.registry.site.Sites;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Amounts;
import dev.nuthatch.registry.web.Chart;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes releases and previews for the pages that list them. */
@Singleton
class VersionLines {
    /**
     * A text that the version lacks is empty.
     *
     * @param changes how many API changes it has, in words
     * @param failedBuild the number of a preview's last build, if that failed
     */
    record Line(
            String name,
            Day day,
            String commit,
            boolean latest,
            boolean prerelease,
            boolean preview,
            boolean breaking,
            String deprecation,
            String changes,
            boolean installable,
            String failedBuild) {
        boolean awaitsPackage() {
            return !installable && failedBuild.isEmpty();
        }
    }

    /** The sum over a release's components. */
    record Sized(String version, Component.Size size) {}

    private final Versions versions;
    private final Builds builds;
    private final Notes notes;
    private final Sites sites;
    private final BlobStore blobs;
    private final Cache<String, Component.Size> sizes =
            Caffeine.newBuilder().maximumSize(5000).build();

    VersionLines(Versions versions, Builds builds, Notes notes, Sites sites, BlobStore blobs) {
        this.versions = versions;
        this.builds = builds;
        this.notes = notes;
        this.sites = sites;
        this.blobs = blobs;
    }

    Line of(LibraryRow library, VersionRow version) {
        return of(library, List.of(version)).get(0);
    }

    List<Line> of(LibraryRow library, List<VersionRow> rows) {
        String latest = versions.latest(library).map(row -> row.name).orElse("");
        return rows.stream()
                .map(row -> {
                    // A preview changes with each push, and its diff is left for its own page.
                    Optional<ApiDiff> diff = row.isRelease() ? notes.diff(library, row) : Optional.empty();
                    Availability availability = Availability.of(row, builds);
                    return new Line(
                            row.name,
                            Day.of(row.publishedAt),
                            row.commitId == null ? "" : row.commitId.substring(0, 7),
                            row.name.equals(latest),
                            row.isRelease() && !row.stable,
                            !row.isRelease(),
                            diff.filter(found -> !found.breaking().isEmpty()).isPresent(),
                            requireNonNullElse(row.deprecation, ""),
                            diff.map(VersionLines::summary).orElse(""),
                            availability.installable(),
                            Objects.toString(availability.failedBuild(), ""));
                })
                .toList();
    }

    private static String summary(ApiDiff diff) {
        return diff.changes().isEmpty()
                ? "No API changes"
                : Amounts.count(diff.changes().size(), "API change")
                        + (diff.breaking().isEmpty()
                                ? ""
                                : ", " + diff.breaking().size() + " breaking");
    }

    /** Takes releases highest first, and gives them lowest first. Empty if none has a component. */
    List<Sized> sizes(List<VersionRow> releases) {
        List<Sized> sized = new ArrayList<>(
                releases.stream().map(row -> new Sized(row.name, sizeOf(row))).toList());
        Collections.reverse(sized);
        return sized.stream().allMatch(one -> one.size().gzip() == 0) ? List.of() : sized;
    }

    private Component.Size sizeOf(VersionRow release) {
        return requireNonNull(sizes.get(
                requireNonNull(release.bundleTree),
                key -> Stream.of(blobs.getJson(sites.bundle(release).hashOf(BundleFiles.COMPONENTS), Component[].class))
                        .map(Component::size)
                        .reduce(Component.Size.NONE, Component.Size::plus)));
    }

    static Chart chart(String title, List<Sized> sizes) {
        return Chart.of(
                title,
                List.of("JavaScript", "CSS"),
                sizes.stream()
                        .map(one -> new Chart.Column(
                                one.version(), List.of((long) one.size().js(), (long)
                                        one.size().css())))
                        .toList(),
                Amounts::bytes);
    }
}
