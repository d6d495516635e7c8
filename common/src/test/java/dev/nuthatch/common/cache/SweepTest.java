package dev.nuthatch.common.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Hashes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepTest {
    private static final CacheLimits ROOMY = CacheLimits.of(Duration.ofDays(30), 100);

    @TempDir
    Path cache;

    /** A folder of a little over 1 MiB. */
    private Path entry(String name, int daysAgo) throws IOException {
        Path folder = cache.resolve(name);
        FolderLock.holding(folder, () -> Files.write(folder.resolve("content"), new byte[1 << 20]));
        age(cache.resolve(name + Lease.SUFFIX), daysAgo);
        return folder;
    }

    private static void age(Path file, int days) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(Instant.now().minus(Duration.ofDays(days))));
    }

    private void sweep(CacheLimits limits) {
        Sweep sweep = new Sweep(limits);
        Sweep.foldersIn(cache, "[a-z]+").forEach(sweep::folder);
        assertThat(sweep.run().problems()).isEmpty();
    }

    private List<String> left() {
        return Stream.of(cache.toFile().list()).sorted().toList();
    }

    @Test
    void anOldFolderGoesWithItsCompanionsAndNotWithWhatItLinksTo(@TempDir Path elsewhere) throws IOException {
        Path linked = Files.writeString(elsewhere.resolve("kept"), "");
        Files.createSymbolicLink(entry("old", 31).resolve("node_modules"), elsewhere);
        Files.createSymbolicLink(cache.resolve("old/dangling"), elsewhere.resolve("gone"));
        Files.writeString(cache.resolve("old.json"), "{}");
        entry("young", 29);
        entry("Not-ours", 31);

        sweep(ROOMY);

        assertThat(left())
                .noneMatch(name -> name.startsWith("old") || name.startsWith("."))
                .contains("young", "Not-ours");
        assertThat(linked).exists();
    }

    @Test
    void theLeastRecentlyUsedMakeRoom() throws IOException {
        List<Path> folders = List.of(entry("a", 4), entry("b", 3), entry("c", 2), entry("d", 1));
        Lease.on(folders.get(0)).close();

        sweep(CacheLimits.of(ROOMY.life(), 3));

        assertThat(folders).filteredOn(Files::exists).containsExactly(folders.get(0), folders.get(3));
    }

    @Test
    void aFolderThatHasGrownIsMeasuredAgainAndGoesAboveItsOwnLimit() throws IOException {
        Path folder = entry("a", 1);
        sweep(ROOMY);
        FolderLock.holding(folder, () -> Files.write(folder.resolve("more"), new byte[2 << 20]));

        Sweep sweep = new Sweep(ROOMY);
        sweep.folder(folder, 2 << 20);

        assertThat(sweep.run()).isEqualTo(new Sweep.Outcome(1, 0, List.of()));
        assertThat(left()).isEmpty();
    }

    @Test
    void aFolderFromBeforeLeasesHasAWholeLifeFromItsFirstSweep() throws IOException {
        Path folder = Files.createDirectory(cache.resolve("former"));
        age(folder, 400);

        sweep(ROOMY);

        assertThat(folder).exists();
    }

    @Test
    void aFolderStaysUntilTheLastLeaseOfThisProcessEnds() throws IOException {
        Path folder = entry("used", 31);
        CacheLimits none = CacheLimits.of(Duration.ZERO, 0);
        try (Lease unused = Lease.on(folder)) {
            Lease.on(folder).close();
            sweep(none);
            assertThat(folder).exists();
        }
        sweep(none);
        assertThat(left()).isEmpty();
    }

    /** Holds a lease until it is killed, or its input ends. */
    static final class Holder {
        public static void main(String[] arguments) throws IOException {
            Lease.on(Path.of(arguments[0]));
            System.out.println("held");
            System.in.readAllBytes();
        }
    }

    @Test
    void aLeaseHoldsAcrossProcessesAndEndsWithItsOwn() throws Exception {
        Path folder = entry("used", 31);
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Holder.class.getName(),
                        folder.toString())
                .start();
        try {
            assertThat(other.inputReader().readLine()).isEqualTo("held");
            sweep(CacheLimits.of(Duration.ZERO, 0));
            assertThat(folder).exists();
        } finally {
            other.destroyForcibly().waitFor();
        }
        sweep(CacheLimits.of(Duration.ZERO, 0));
        assertThat(folder).doesNotExist();
    }

    @Test
    void workNeverLosesItsFolderToSweepsThatRunMeanwhile() {
        Path folder = cache.resolve("busy");
        CompletableFuture<Void> work = CompletableFuture.runAsync(() -> {
            for (int i = 0; i < 300; i++) {
                String text = "Round " + i;
                assertThat(FolderLock.<String>holding(
                                folder, () -> Files.readString(Files.writeString(folder.resolve("file"), text))))
                        .isEqualTo(text);
            }
        });
        while (!work.isDone()) {
            sweep(CacheLimits.of(Duration.ZERO, 0));
        }
        work.join();
    }

    @Test
    void aMemoKeepsWhatIsStillAskedForAndNoOtherFileIsTouched() throws IOException {
        Memo memo = new Memo(cache);
        List<String> keys = List.of(Hashes.ofValues("asked"), Hashes.ofValues("forgotten"), "notes.txt");
        for (String key : keys) {
            memo.keep(key, 1);
            age(cache.resolve(key), 31);
        }
        assertThat(memo.find(keys.get(0), Integer.class)).contains(1);

        Sweep sweep = new Sweep(ROOMY);
        sweep.memo(cache);
        sweep.run();

        assertThat(left()).containsExactlyInAnyOrder(keys.get(0), "notes.txt");
    }
}
