package dev.nuthatch.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Hashes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Instance.SHARED)
class ExpiryIT {
    private final Instance nuthatch = Instance.shared();

    private static void age(Path file) {
        assertThat(file.toFile()
                                .setLastModified(
                                        Instant.now().minus(Duration.ofDays(40)).toEpochMilli())
                        || !Files.exists(file))
                .isTrue();
    }

    @Test
    void anOldPreviewExpiresAndItsBlobsGoWhileOtherBuildsRun() throws Exception {
        Author author = new Author(nuthatch, "expiring");
        author.release("1.0.0");
        author.change(Author.BUTTON, "rgb(1, 2, 3)", "teal")
                .push("HEAD:refs/heads/old")
                .ok();
        String preview = author.tarball(author.npmVersion("preview-old"));
        String hash = Hashes.of(nuthatch.get(preview).body());
        byte[] release = nuthatch.get(author.tarball("1.0.0")).body();
        for (String table : List.of("library_version", "package_version")) {
            nuthatch.sql(
                    "update " + table
                            + " set published_at = now() - interval '40 days' where library_id = (select id from library where name = 'expiring')");
        }
        for (File folder : nuthatch.data
                .resolve("blobs")
                .toFile()
                .listFiles(one -> one.getName().length() == 2)) {
            Stream.of(folder.listFiles((unused, name) -> !name.startsWith("."))).forEach(file -> age(file.toPath()));
        }

        // This build has all but the version in common with the one that expires.
        author.push("-o", "nowait", "main").ok();
        assertThat(nuthatch.admin("POST", "/api/v1/storage/collect")
                        .path("previewsExpired")
                        .asInt())
                .isEqualTo(1);
        author.awaitStatus(3, "succeeded");
        Path trashed = nuthatch.data.resolve("blobs/trash").resolve(hash);
        assertThat(trashed).exists();
        age(trashed);
        nuthatch.admin("POST", "/api/v1/storage/collect");

        assertThat(List.of(trashed, nuthatch.blob(hash))).noneMatch(Files::exists);
        assertThat(Stream.of(preview, author.page("preview-old"))
                        .map(path -> nuthatch.get(path).statusCode()))
                .containsOnly(404);
        assertThat(nuthatch.get(author.tarball("1.0.0")).body()).isEqualTo(release);
        assertThat(nuthatch.text("/cdn/expiring/preview-main/dist/style.css")).contains("teal");
    }
}
