package dev.nuthatch.registry.source;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.GitRepositories;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.version.VersionRow;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** Reads what git knows of a version. Each answer is empty if the registry does not have the version's commit. */
@Singleton
public class Git {
    private static final int LARGEST_FILE = 100 << 20;
    private static final int COMMITS_KEPT = 100_000;

    private record RangeKey(long library, @Nullable String from, String to, GitLog.Scope scope, int most) {}

    private interface Reading<T> {
        Optional<T> from(Repository repository) throws IOException;
    }

    private final GitRepositories repositories;
    private final Cache<RangeKey, GitLog.Range> ranges = Caffeine.newBuilder()
            .maximumWeight(COMMITS_KEPT)
            .weigher((RangeKey key, GitLog.Range range) -> 1 + range.commits().size())
            .build();

    Git(GitRepositories repositories) {
        this.repositories = repositories;
    }

    /** Whether there is anything to clone. */
    public boolean hasRepository(LibraryRow library) {
        return read(
                        library.name,
                        repository -> repository.getRefDatabase().getRefsByPrefix(Constants.R_REFS).stream()
                                .findAny())
                .isPresent();
    }

    /** The commits that {@code version} has and {@code before} lacks. Empty too if the commit of {@code before} is not known. */
    public Optional<GitLog.Range> commits(
            LibraryRow library, @Nullable VersionRow before, VersionRow version, GitLog.Scope scope, int most) {
        String from = before == null ? null : before.commitId;
        String to = version.commitId;
        if (to == null || (before != null && from == null)) {
            return Optional.empty();
        }
        RangeKey key = new RangeKey(library.id, from, to, scope, most);
        return Optional.ofNullable(ranges.getIfPresent(key))
                .or(() -> read(library.name, repository -> {
                    GitLog log = new GitLog(repository);
                    if (!log.has(to) || (from != null && !log.has(from))) {
                        return Optional.empty();
                    }
                    GitLog.Range range = log.range(from, to, scope, most);
                    ranges.put(key, range);
                    return Optional.of(range);
                }));
    }

    public Optional<GitLog.Tag> tag(LibraryRow library, VersionRow release) {
        return Optional.ofNullable(release.commitId)
                .filter(commit -> release.isRelease())
                .flatMap(commit -> read(
                        library.name,
                        repository -> new GitLog(repository).tag(library.name, new VersionName(release.name), commit)));
    }

    /** Whether the version's commit has a file or a folder there. */
    boolean hasPath(LibraryRow library, VersionRow version, String path) {
        return Optional.ofNullable(version.commitId)
                .flatMap(commit ->
                        read(library.name, repository -> Optional.of(new GitLog(repository).has(commit, path))))
                .orElse(false);
    }

    Optional<SourceTree> files(LibraryRow library, VersionRow version) {
        String name = library.name;
        return Optional.ofNullable(version.commitId)
                .flatMap(commit -> read(
                        name,
                        repository -> new GitLog(repository).has(commit)
                                ? Optional.of(CommitFiles.of(repository, commit, id -> file(name, id)))
                                : Optional.empty()));
    }

    private Optional<byte[]> file(String library, ObjectId id) {
        return read(library, repository -> {
            ObjectLoader file = repository.open(id);
            return file.getSize() > LARGEST_FILE ? Optional.empty() : Optional.of(file.getCachedBytes(LARGEST_FILE));
        });
    }

    private <T> Optional<T> read(String library, Reading<T> reading) {
        if (!repositories.exists(library)) {
            return Optional.empty();
        }
        try (Repository repository = repositories.openOrCreate(library)) {
            return reading.from(repository);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
