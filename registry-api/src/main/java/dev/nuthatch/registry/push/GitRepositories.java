package dev.nuthatch.registry.push;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.infra.service.Probe;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.setup.RegistrySettings;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;

/** One bare repository for each library. The caller closes what it opens. */
@Singleton
public class GitRepositories {
    /** Git holds a lock for milliseconds. */
    private static final Duration ABANDONED = Duration.ofSeconds(10);

    private final Path folder;

    GitRepositories(RegistrySettings settings) {
        this.folder = settings.gitDir();
    }

    /** Old histories have harmless flaws that git itself accepts. */
    public static ObjectChecker objectChecker() {
        return new ObjectChecker().setAllowLeadingZeroFileMode(true).setAllowInvalidPersonIdent(true);
    }

    /** A clone checks out HEAD, which starts as a branch that may never be pushed. */
    public static void pointHeadAtABranch(Repository repository) throws IOException {
        if (repository.resolve(Constants.HEAD) == null) {
            Optional<String> branch = repository.getRefDatabase().getRefsByPrefix(Constants.R_HEADS).stream()
                    .map(Ref::getName)
                    .min(Comparator.comparing(name -> !name.endsWith("/main")));
            if (branch.isPresent()) {
                repository.updateRef(Constants.HEAD).link(branch.get());
            }
        }
    }

    /** Also removes the locks of a process that was killed while it moved a ref, which would refuse that ref for ever. */
    public Repository openToWrite(String library) throws IOException {
        File root = pathOf(library).toFile();
        removeAbandonedLocks(root, false);
        removeAbandonedLocks(new File(root, Constants.R_REFS), true);
        return openOrCreate(library);
    }

    private static void removeAbandonedLocks(File folder, boolean deep) throws IOException {
        for (File file : requireNonNullElse(folder.listFiles(), new File[0])) {
            if (file.getName().endsWith(".lock")) {
                long modified = file.lastModified();
                if (modified > 0
                        && Instant.ofEpochMilli(modified).plus(ABANDONED).isBefore(Instant.now())) {
                    Files.deleteIfExists(file.toPath());
                }
            } else if (deep) {
                removeAbandonedLocks(file, true);
            }
        }
    }

    public synchronized Repository openOrCreate(String library) throws IOException {
        if (!Files.exists(pathOf(library))) {
            // Made aside and moved, so that a crash leaves no half of a repository.
            Path draft = Files.createTempDirectory(Files.createDirectories(folder), ".draft");
            try (Repository created = repositoryAt(draft)) {
                created.create(true);
                created.getConfig().setBoolean("core", null, "fsyncObjectFiles", true);
                created.getConfig().setBoolean("core", null, "fsyncRefFiles", true);
                // On NFS, this is how a replica sees at once what another has written.
                created.getConfig().setString("core", null, "trustStat", "after_open");
                created.getConfig().save();
            }
            try {
                Files.move(draft, pathOf(library), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                PathUtils.delete(draft);
                // Another replica may have been first.
                if (!Files.exists(pathOf(library))) {
                    throw e;
                }
            }
        }
        // Kept open between requests, which would otherwise each read the index of every pack.
        Repository repository = RepositoryCache.open(
                RepositoryCache.FileKey.exact(pathOf(library).toFile(), FS.DETECTED));
        // Each push adds a pack, and JGit joins them once there are 50. It would keep the old ones for an hour, and so
        // join them again after every push. What no ref reaches yet is unpacked first, and not lost.
        repository.getConfig().setString("gc", null, "prunePackExpire", "10.seconds.ago");
        return repository;
    }

    /** Has nothing in memory from earlier reading. */
    public Repository openAfresh(String library) throws IOException {
        return repositoryAt(pathOf(library));
    }

    public List<String> libraries() throws IOException {
        try (Stream<Path> paths = Files.list(Files.createDirectories(folder))) {
            return paths.map(path -> path.getFileName().toString())
                    .filter(name -> name.endsWith(Constants.DOT_GIT_EXT))
                    .map(TreePaths::withoutExtension)
                    .toList();
        }
    }

    @Produces
    @Singleton
    @Readiness
    HealthCheck writable() {
        return Probe.of(
                "Git folder can be written", () -> AtomicFile.write(folder.resolve(".probe"), new byte[] {1}, false));
    }

    private Path pathOf(String library) {
        return folder.resolve(Libraries.validName(library) + Constants.DOT_GIT_EXT);
    }

    private static Repository repositoryAt(Path path) throws IOException {
        return new FileRepositoryBuilder().setGitDir(path.toFile()).setBare().build();
    }
}
