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
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectChecker;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryCache;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.FileUtils;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.Readiness;

/** One bare repository for each library. The caller closes what it opens. */
@Singleton
public class GitRepositories {
    /** Git holds a lock for milliseconds. */
    private static final Duration ABANDONED = Duration.ofSeconds(10);

    /** A file with a random text, which tells a repository from a deleted one of the same name. */
    private static final String IDENTITY = "nuthatch-id";

    private static final String DISCARDED = ".discarded-";

    private final Path folder;
    /** The identity of each repository that JGit may have open. */
    private final Map<String, String> opened = new HashMap<>();

    GitRepositories(RegistrySettings settings) {
        this.folder = settings.gitDir();
    }

    /** Old histories have harmless flaws that git itself accepts. */
    public static ObjectChecker objectChecker() {
        return new ObjectChecker().setAllowLeadingZeroFileMode(true).setAllowInvalidPersonIdent(true);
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

    public boolean exists(String library) {
        return Stream.of(Constants.CONFIG, "objects/pack")
                .map(pathOf(library)::resolve)
                .anyMatch(Files::exists);
    }

    public synchronized Repository openOrCreate(String library) throws IOException {
        if (!exists(library)) {
            // A push that was running when its library was deleted can leave a few files here.
            discardLeftovers(library);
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
            Files.writeString(draft.resolve(IDENTITY), UUID.randomUUID().toString());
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
        // Another replica may have deleted the repository that is open here, and made this one.
        Path identityFile = pathOf(library).resolve(IDENTITY);
        String identity = Files.exists(identityFile) ? Files.readString(identityFile) : "";
        if (!identity.equals(opened.put(library, identity))) {
            forget(library);
        }
        // Kept open between requests, which would otherwise each read the index of every pack.
        Repository repository = RepositoryCache.open(keyOf(library));
        // Each push adds a pack, and JGit joins them once there are 50. It would keep the old ones for an hour, and so
        // join them again after every push. What no ref reaches yet is unpacked first, and not lost.
        repository.getConfig().setString("gc", null, "prunePackExpire", "10.seconds.ago");
        return repository;
    }

    /** Takes a repository away in one step. {@link #deleteDiscarded} then frees its space. */
    public synchronized void discard(String library) {
        try {
            if (Files.exists(pathOf(library))) {
                forget(library);
                Files.move(
                        pathOf(library), folder.resolve(DISCARDED + UUID.randomUUID()), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What cannot be deleted now is left for the next call. */
    public void deleteDiscarded() throws IOException {
        for (File discarded : requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.startsWith(DISCARDED)), new File[0])) {
            FileUtils.delete(discarded, FileUtils.RECURSIVE | FileUtils.IGNORE_ERRORS);
        }
    }

    private void discardLeftovers(String library) {
        // In this order, a repository that another replica has just made is never taken for leftovers.
        if (Files.exists(pathOf(library)) && !exists(library)) {
            discard(library);
        }
    }

    private void forget(String library) throws IOException {
        if (RepositoryCache.getRegisteredKeys().contains(keyOf(library))) {
            try (Repository stale = RepositoryCache.open(keyOf(library), false)) {
                RepositoryCache.unregister(stale);
            }
        }
    }

    private RepositoryCache.FileKey keyOf(String library) {
        return RepositoryCache.FileKey.exact(pathOf(library).toFile(), FS.DETECTED);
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
