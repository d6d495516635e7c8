package dev.nuthatch.bundle.pack;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TarballTest {
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterAnyChangesItHasTheFilesAndTheBytesOfAFirstPacking(long seed) throws IOException {
        Random random = new Random(seed);
        SortedMap<String, byte[]> files = new TreeMap<>();
        Tarball reused = new Tarball();
        for (int round = 0; round < 8; round++) {
            for (int change = round == 0 ? 100 : 3; change > 0; change--) {
                files.remove("文件" + random.nextInt(200));
                files.put("文件" + random.nextInt(200), content(random));
            }

            byte[] packed = reused.of(files);

            assertThat(packed).isEqualTo(new Tarball().of(files));
            assertThat(unpacked(packed)).containsExactlyEntriesOf(files);
        }
    }

    /** Empty, small or of several pieces; and either easy to compress or impossible. */
    private static byte[] content(Random random) {
        byte[] content = new byte[random.nextInt(30) == 0 ? random.nextInt(400_000) : 700 * random.nextInt(4)];
        int kinds = random.nextBoolean() ? 3 : 256;
        for (int i = 0; i < content.length; i++) {
            content[i] = (byte) random.nextInt(kinds);
        }
        return content;
    }

    private static SortedMap<String, byte[]> unpacked(byte[] tarball) throws IOException {
        // Read to the end, where the checksum is.
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(tarball)).readAllBytes();
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new ByteArrayInputStream(plain))) {
            for (var entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                files.put(entry.getName().substring("package/".length()), tar.readAllBytes());
            }
        }
        return files;
    }
}
