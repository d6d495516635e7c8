package dev.nuthatch.registry.push;

import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.setup.RegistrySettings;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;

/** One bare repository for each library. The caller closes what it opens. */
@Singleton
class GitRepositories {
    private final Path folder;

    GitRepositories(RegistrySettings settings) {
        this.folder = settings.gitDir();
    }

    synchronized Repository openOrCreate(String library) throws IOException {
        if (!Files.exists(pathOf(library))) {
            // Made aside and moved, so that a crash leaves no half of a repository.
            Path draft = Files.createTempDirectory(Files.createDirectories(folder), ".draft");
            try (Repository created = repositoryAt(draft)) {
                created.create(true);
                created.getConfig().setBoolean("core", null, "fsyncObjectFiles", true);
                created.getConfig().setBoolean("core", null, "fsyncRefFiles", true);
                created.getConfig().save();
            }
            Files.move(draft, pathOf(library), StandardCopyOption.ATOMIC_MOVE);
        }
        return repositoryAt(pathOf(library));
    }

    List<String> libraries() throws IOException {
        try (Stream<Path> paths = Files.list(Files.createDirectories(folder))) {
            return paths.map(path -> path.getFileName().toString())
                    .filter(name -> name.endsWith(Constants.DOT_GIT_EXT))
                    .map(TreePaths::withoutExtension)
                    .toList();
        }
    }

    private Path pathOf(String library) {
        return folder.resolve(Libraries.validName(library) + Constants.DOT_GIT_EXT);
    }

    private static Repository repositoryAt(Path path) throws IOException {
        return new FileRepositoryBuilder().setGitDir(path.toFile()).setBare().build();
    }
}
