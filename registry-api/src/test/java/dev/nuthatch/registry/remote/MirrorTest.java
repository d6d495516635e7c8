package dev.nuthatch.registry.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.harness.MockServer;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.push.GitRepositories;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.apache.commons.io.FileUtils;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class MirrorTest {
    @Inject
    Registry registry;

    @Inject
    Mirror mirror;

    @Inject
    GitRepositories repositories;

    private Mirror.Outcome fetch(TestLibrary library, String remote) {
        LibraryRow row = library.locked(locked -> locked);
        row.remoteUrl = remote;
        row.remoteCredential = "t0ken";
        return mirror.update(row);
    }

    private static void commitNoise(Git git, Path folder, int bytes) throws Exception {
        byte[] noise = new byte[bytes];
        new Random(bytes).nextBytes(noise);
        Files.write(folder.resolve("noise.bin"), noise);
        git.add().addFilepattern(".").call();
        git.commit().setMessage("Noise").setSign(false).call();
    }

    @Test
    void aFetchHasTheLimitOfAPushAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
        TestLibrary library = registry.newLibrary();
        try (Git remote = Git.init()
                        .setDirectory(folder.toFile())
                        .setInitialBranch("main")
                        .call();
                Repository own = repositories.openOrCreate(library.name())) {
            commitNoise(remote, folder, 900 << 10);
            assertThat(fetch(library, folder.toString())).isEqualTo(new Mirror.Outcome(true, false, null));
            File objects = new File(own.getDirectory(), "objects");
            long size = FileUtils.sizeOfDirectory(objects);
            commitNoise(remote, folder, 1100 << 10);

            Mirror.Outcome outcome = fetch(library, folder.toString());

            assertThat(outcome.problem()).contains("limit of 1 MiB (NUTHATCH_LIMITS_PUSH_MIB)");
            assertThat(outcome.retry()).isFalse();
            assertThat(own.resolve("main")).isEqualTo(remote.getRepository().resolve("main~1"));
            assertThat(FileUtils.sizeOfDirectory(objects)).isEqualTo(size);
        }
    }

    @Test
    void aRedirectIsNotFollowedEvenByARepositoryThatWasJustMade() {
        try (MockServer remote = new MockServer()) {
            remote.answers = request ->
                    new MockServer.Answer(302, "", Map.of("Location", remote.url() + "/moved" + request.path()));

            assertThat(fetch(registry.newLibrary(), remote.url() + "/ui.git").fetched())
                    .isFalse();
            assertThat(remote.requests).hasSize(1);
        }
    }
}
