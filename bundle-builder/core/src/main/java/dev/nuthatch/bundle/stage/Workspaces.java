package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.bundle.workspace.Answers;
import dev.nuthatch.bundle.workspace.Installer;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.Monorepo;
import java.nio.file.Path;
import java.util.function.BiFunction;

/** The folders in which one builder's worker does its work, one for each library and use. */
final class Workspaces {
    private final Path folder;
    private final Installer installer;
    private final NodeWorker worker;
    private final Answers answers = new Answers();

    Workspaces(Path folder, Installer installer, NodeWorker worker) {
        this.folder = folder;
        this.installer = installer;
        this.worker = worker;
    }

    /** @param use tells a library's folders apart */
    static String nameOf(String library, String use) {
        return Hashes.ofValues(library).substring(0, 16) + use;
    }

    /** Holds the folder's lock for the work, which is given the library with a manifest that npm understands. */
    <T> T in(String name, SourceTree source, Library declared, StageLog log, BiFunction<Workspace, Library, T> work) {
        Library library = Monorepo.resolve(source, declared, installer::isPublished);
        Path root = folder.resolve(name);
        return FolderLock.holding(root, () -> {
            try (Workspace workspace =
                    new Workspace(root.toRealPath(), source, library, installer, worker, answers, log)) {
                return work.apply(workspace, library);
            }
        });
    }
}
