package dev.nuthatch.registry.notes;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.registry.component.Diffs;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.source.Git;
import dev.nuthatch.registry.source.GitLog;
import dev.nuthatch.registry.source.Prose;
import dev.nuthatch.registry.source.Sources;
import dev.nuthatch.registry.source.VersionFiles;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Puts release notes together when they are asked for, so that every stored release has them. */
@Singleton
public class Notes {
    private static final int MOST_COMMITS = 500;

    private record Key(long holder, String release) {}

    private final Versions versions;
    private final Diffs diffs;
    private final Git git;
    private final Sources sources;
    private final Cache<Key, Optional<ReleaseNotes.Excerpt>> excerpts = Sources.recent(1000);

    Notes(Versions versions, Diffs diffs, Git git, Sources sources) {
        this.versions = versions;
        this.diffs = diffs;
        this.git = git;
        this.sources = sources;
    }

    public ReleaseNotes of(LibraryRow library, VersionRow version) {
        Optional<VersionRow> previous = versions.previous(library, version);
        Optional<GitLog.Tag> tag = git.tag(library, version);
        // A tag that names its package is a monorepo's, where the commits of other packages lie between.
        GitLog.Scope scope = tag.filter(
                        found -> VersionName.ofRelease(found.name()).isEmpty())
                .flatMap(found -> sources.of(library, version).packageFolder())
                .map(folder -> new GitLog.Scope(List.of(folder), false))
                .orElse(GitLog.Scope.ALL);
        Optional<GitLog.Range> commits = git.commits(library, previous.orElse(null), version, scope, MOST_COMMITS);
        Optional<ApiDiff> diff = diff(library, version);
        return new ReleaseNotes(
                version.name,
                version.publishedAt,
                previous.map(row -> row.name).orElse(null),
                version.deprecation,
                version.commitId,
                tag.orElse(null),
                changelog(library, version).orElse(null),
                commits.map(GitLog.Range::commits).orElse(null),
                commits.filter(GitLog.Range::more).isPresent(),
                diff.map(ApiDiff::bump).orElse(null),
                diff.map(ApiDiff::changes).orElse(null));
    }

    /** What a version changed in the API of the release before it. */
    public Optional<ApiDiff> diff(LibraryRow library, VersionRow version) {
        return versions.previous(library, version)
                .filter(previous -> version.bundleTree != null)
                .map(previous -> diffs.between(previous, version));
    }

    /** Some teams write a release's section after they have tagged it, so the latest release's changelog is tried too. */
    private Optional<ReleaseNotes.Excerpt> changelog(LibraryRow library, VersionRow release) {
        return !release.isRelease()
                ? Optional.empty()
                : excerpt(library, release, release.name)
                        .or(() -> versions.latest(library).flatMap(latest -> excerpt(library, latest, release.name)));
    }

    private Optional<ReleaseNotes.Excerpt> excerpt(LibraryRow library, VersionRow holder, String release) {
        return requireNonNull(excerpts.get(new Key(holder.id, release), key -> {
            VersionFiles files = sources.of(library, holder);
            return files.changelogs()
                    .flatMap(file -> Changelog.section(file.text(), files.packageName(), release)
                            .map(section -> new VersionFiles.Document(file.path(), section))
                            .stream())
                    .findFirst()
                    .map(section -> new ReleaseNotes.Excerpt(
                            holder.name, section.path(), section.text(), Prose.of(section, files)));
        }));
    }
}
