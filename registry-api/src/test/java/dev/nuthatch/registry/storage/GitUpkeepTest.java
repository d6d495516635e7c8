package dev.nuthatch.registry.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.RefUpdate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitUpkeepTest {
    private static final Duration LIFE = Duration.ofDays(30);

    @TempDir
    Path folder;

    /** In a pack of its own, as a push leaves it. */
    private ObjectId forcePush(String text) throws IOException {
        try (FileRepository repository = new FileRepository(folder.toFile());
                ObjectInserter pack = repository.getObjectDatabase().newPackInserter()) {
            ObjectId id = pack.insert(Constants.OBJ_BLOB, text.getBytes(UTF_8));
            pack.flush();
            RefUpdate update = repository.updateRef("refs/tags/moving");
            update.setNewObjectId(id);
            update.forceUpdate();
            return id;
        }
    }

    /** Gives those of the objects that are left. */
    private List<ObjectId> collectAfter(int days, ObjectId... objects) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.map(Path::toFile).toList())
                    .allMatch(file -> file.setLastModified(
                            file.lastModified() - Duration.ofDays(days).toMillis()));
        }
        try (FileRepository repository = new FileRepository(folder.toFile())) {
            GitUpkeep.whenDue(repository, LIFE);
        }
        try (FileRepository repository = new FileRepository(folder.toFile())) {
            return Stream.of(objects)
                    .filter(repository.getObjectDatabase()::has)
                    .toList();
        }
    }

    @Test
    void whatAForcePushLeftGoesAfterItsLife() throws IOException {
        try (FileRepository repository = new FileRepository(folder.toFile())) {
            repository.create(true);
        }
        ObjectId former = forcePush("former");
        ObjectId current = forcePush("current");
        Path brokenOff = Files.writeString(folder.resolve("objects/incoming_1.pack"), "");

        assertThat(collectAfter(0, former, current)).containsExactly(former, current);
        assertThat(collectAfter(16, former, current)).containsExactly(former, current);
        assertThat(collectAfter(31, former, current)).containsExactly(current);
        assertThat(brokenOff).doesNotExist();
        assertThat(folder.resolve("packed-refs")).as("Packing locks refs").doesNotExist();
    }
}
