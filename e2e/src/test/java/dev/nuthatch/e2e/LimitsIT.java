package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.FRAGILE)
class LimitsIT {
    private final Instance nuthatch = Instance.fragile();

    @Test
    void aPushThatIsTooLargeIsRefusedWithTheLimit() throws IOException {
        byte[] noise = new byte[3 << 20];
        new Random(1).nextBytes(noise);
        Author packed = new Author(
                nuthatch, "large-pack", LibraryFixture.withButton("large-pack").with("noise.bin", noise));
        Author unpacked = new Author(
                nuthatch,
                "large-files",
                LibraryFixture.withButton("large-files").with("zeros.bin", new byte[9 << 20]));

        assertThat(packed.push("main").failed(1)).contains("limit of 2 MiB");
        assertThat(unpacked.push("main").failed(1)).contains("limit of 8 MiB unpacked");
    }

    @Test
    void aFewObjectsThatUnpackToBillionsOfFilesAreRefused() throws IOException {
        Author author = new Author(nuthatch, "bomb");
        String script = """
                tree=$(git rev-parse HEAD^{tree})
                for level in 1 2 3 4 5 6 7 8 9 10; do
                  tree=$(for name in a b c d e f g h i j; do printf '040000 tree %s\\t%s\\n' $tree $name; done | git mktree)
                done
                git commit-tree -m Bomb $tree""";

        assertThat(author.push(Run.in(author.folder, "sh", "-c", script).ok().strip() + ":refs/heads/main")
                        .failed(1))
                .contains("limit of 400 files");
    }

    @Test
    void tagsBeyondTheQueuesLimitAreRefusedAndCanComeLater() throws IOException {
        Author author = new Author(nuthatch, "long-queue", LibraryFixture.named("unbuildable"));
        String commit = author.git("rev-parse", "HEAD").ok();
        for (int i = 0; i < 62; i++) {
            Files.writeString(author.folder.resolve(".git/refs/tags/v1." + i + ".0"), commit);
        }

        assertThat(author.push("--tags").failed(1).lines().filter(line -> line.contains("limit of 60 queued builds")))
                .hasSize(2)
                .allMatch(line -> line.matches(".*v1\\.[01]\\.0.*"));
        assertThat(author.push("--tags").ok()).contains("Build 62 failed");
    }
}
