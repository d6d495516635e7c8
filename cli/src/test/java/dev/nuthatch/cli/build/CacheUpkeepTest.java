package dev.nuthatch.cli.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.cache.CacheLimits;
import dev.nuthatch.common.cache.Lease;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheUpkeepTest {
    private static final CacheLimits LIMITS = CacheLimits.of(Duration.ofDays(30), 100);

    @TempDir
    Path cache;

    private Path used(String path) throws IOException {
        Path folder = Files.createDirectories(cache.resolve(path));
        Lease.on(folder).close();
        return folder;
    }

    private void sweepIn40Days() throws IOException {
        long then = System.currentTimeMillis() - Duration.ofDays(40).toMillis();
        try (Stream<Path> all = Files.walk(cache)) {
            assertThat(all.toList()).allMatch(path -> path.toFile().setLastModified(then));
        }
        assertThat(CacheUpkeep.whenDue(cache, LIMITS)).isEmpty();
    }

    @Test
    void whatNoCommandHasUsedGoesExceptTheListOfOutputsThatStillExist(@TempDir Path out) throws IOException {
        LibraryCache built = new LibraryCache(used("libraries/" + "a".repeat(16)));
        built.noteOutput(new OutputFolder(out));
        LibraryCache deleted = new LibraryCache(used("libraries/" + "b".repeat(16)));
        Path compilers = used("toolchain/" + "c".repeat(16));
        Path foreign = Files.writeString(used("packages").resolve("README.md"), "");
        List<Path> old = List.of(
                used(built.work().toString()),
                used(deleted.dev().toString()),
                used("toolchain/" + "d".repeat(16) + "/worker-" + "d".repeat(16))
                        .getParent(),
                used("toolchain/" + "d".repeat(16)),
                used(compilers + "/worker-" + "e".repeat(16)),
                used("dependencies/" + "f".repeat(24)),
                Files.writeString(cache.resolve("packages/" + "0".repeat(64)), "{}"));

        try (Lease unused = Lease.on(compilers)) {
            sweepIn40Days();
            assertThat(old).as("The first time only starts the clock").allMatch(Files::exists);
            sweepIn40Days();
            assertThat(old).noneMatch(Files::exists);
            sweepIn40Days();
        }

        assertThat(deleted.root()).doesNotExist();
        assertThat(built.outputs()).extracting(OutputFolder::folder).containsExactly(out);
        assertThat(List.of(compilers, foreign)).allMatch(Files::exists);
    }
}
