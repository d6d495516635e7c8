package dev.nuthatch.registry.push;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.harness.Bundle;
import dev.nuthatch.registry.harness.Registry;
import dev.nuthatch.registry.harness.Surroundings;
import dev.nuthatch.registry.harness.TestLibrary;
import dev.nuthatch.registry.library.Libraries;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jgit.internal.storage.dfs.DfsRepositoryDescription;
import org.eclipse.jgit.internal.storage.dfs.InMemoryRepository;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.RefUpdate;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.TreeFormatter;
import org.eclipse.jgit.transport.ReceiveCommand;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RefRulesTest {
    private static final String OK = "ok";

    @Inject
    Registry registry;

    @Inject
    RefRules rules;

    @Inject
    Libraries libraries;

    private Repository repository;
    private TestLibrary library;
    private Pusher pusher;
    private ObjectId commit;

    @BeforeEach
    void createTheLibrary() throws IOException {
        repository = new InMemoryRepository(new DfsRepositoryDescription());
        library = registry.newLibrary();
        pusher = library.locked(row -> new Pusher(false, row.id, false));
        commit = commitOf(1);
    }

    private ObjectId commitOf(int files) throws IOException {
        try (ObjectInserter objects = repository.newObjectInserter()) {
            TreeFormatter tree = new TreeFormatter();
            for (int i = 0; i < files; i++) {
                tree.append("file" + i, FileMode.REGULAR_FILE, objects.insert(Constants.OBJ_BLOB, new byte[1]));
            }
            CommitBuilder builder = new CommitBuilder();
            builder.setTreeId(objects.insert(tree));
            builder.setAuthor(new PersonIdent("Test", "test@localhost"));
            builder.setCommitter(builder.getAuthor());
            ObjectId id = objects.insert(builder);
            objects.flush();
            return id;
        }
    }

    private void store(String ref) throws IOException {
        RefUpdate update = repository.updateRef("refs/" + ref);
        update.setNewObjectId(commit);
        assertThat(update.update()).isEqualTo(RefUpdate.Result.NEW);
    }

    private ReceiveCommand add(String ref) {
        return new ReceiveCommand(ObjectId.zeroId(), commit, "refs/" + ref);
    }

    private ReceiveCommand delete(String ref) {
        return new ReceiveCommand(commit, ObjectId.zeroId(), "refs/" + ref);
    }

    /** For each command, the reason why it is refused, or {@link #OK}. */
    private List<String> push(ReceiveCommand... commands) {
        rules.check(library.name(), pusher, repository, List.of(commands));
        return List.of(commands).stream()
                .map(command -> Objects.toString(command.getMessage(), OK))
                .toList();
    }

    @Test
    void aReleaseIsNotMovedDeletedOrTaggedAgainInAnotherSpelling() throws IOException {
        library.publish("1.0.0", Bundle.of("Button"));

        assertThat(push(
                        new ReceiveCommand(commit, commitOf(2), "refs/tags/v1.0.0"),
                        delete("tags/v1.0.0"),
                        add("tags/1.0.0+again"),
                        add("tags/" + library.name() + "@1.0.0")))
                .containsOnly("1.0.0 is already released, and a release never changes; tag a new version");
        assertThat(push(add("tags/other@1.0.0"), add("tags/nightly"), add("notes/commits")))
                .containsOnly(OK);
    }

    @Test
    void aVersionIsHeldFromWhenItsTagIsStoredUntilItsBuildFails() throws IOException {
        store("tags/v2.0.0");
        assertThat(push(delete("tags/v2.0.0"))).singleElement().asString().contains("about to be built");

        int build = library.start("1.0.0");
        assertThat(push(add("tags/v1.0.0"))).singleElement().asString().contains("being built");

        library.answer(
                Topics.DOCS_CONVERTED,
                build,
                new StageResult(null, StageReport.of(List.of(Diagnostic.error("syntax-error", "No")))));
        assertThat(push(add("tags/v1.0.0"))).containsExactly(OK);
    }

    @Test
    void twoRefsCannotShareAVersionUnlessOneIsLeaving() throws IOException {
        store("heads/fix/a");

        assertThat(push(add("heads/fix-a")))
                .containsExactly("refs/heads/fix/a already has the name preview-fix-a; rename one of them");
        assertThat(push(add("heads/fix-a"), delete("heads/fix/a"))).containsOnly(OK);
        assertThat(push(add("tags/v1.0.0"), add("tags/1.0.0"))).hasSize(2).containsOnlyOnce(OK);
    }

    @Test
    void aRefusedRefHoldsNoName() throws IOException {
        ObjectId large = commitOf(Surroundings.MOST_FILES + 1);
        for (List<String> names : List.of(List.of("fix/a", "fix-a"), List.of("fix-a", "fix/a"))) {
            List<String> results = push(
                    new ReceiveCommand(ObjectId.zeroId(), large, "refs/heads/" + names.get(0)),
                    add("heads/" + names.get(1)));

            assertThat(results.get(0)).isNotEqualTo(OK);
            assertThat(results.get(1)).isEqualTo(OK);
        }
    }

    @Test
    void namesThatAreTooLongOrKeptForPreviewsAreRefused() {
        assertThat(push(add("heads/" + "a".repeat(RefRules.LONGEST_REF))))
                .singleElement()
                .asString()
                .contains("longer than the limit");
        assertThat(push(add("tags/v0.0.900000001"))).singleElement().asString().endsWith("tag another");
        assertThat(push(delete("tags/v0.0.900000001"))).containsExactly(OK);
    }

    @Test
    void aFullQueueRefusesBuildsAndStillTakesDeletions() {
        for (int i = 1; i < Surroundings.MOST_QUEUED; i++) {
            library.start("preview-" + i);
        }

        List<String> results = push(add("tags/v1.0.0"), add("tags/v1.1.0"), delete("heads/1"));

        assertThat(results.get(0)).contains("limit of 4 queued builds");
        assertThat(results.subList(1, 3)).containsOnly(OK);
    }

    @Test
    void aFirstPushCreatesItsLibraryOnlyIfARefIsTaken() {
        library = new TestLibrary(registry, registry.newName());
        pusher = new Pusher(true, null, false);

        push(add("tags/v0.0.900000001"));
        assertThat(registry.send(Surroundings.ADMIN_TOKEN, "GET", library.api(""), Map.of())
                        .statusCode())
                .isEqualTo(404);

        push(add("heads/main"));
        assertThat(library.json("").path("name").asText()).isEqualTo(library.name());
    }

    @Test
    void onlyTheAdminsPushIsConsent() {
        push(add("heads/main"));
        assertThat(library.<Boolean>locked(row -> libraries.hasConsent(row, commit.name())))
                .isFalse();

        pusher = new Pusher(true, pusher.library(), false);
        push(add("heads/main"));
        assertThat(library.<Boolean>locked(row -> libraries.hasConsent(row, commit.name())))
                .isTrue();
    }

    @Test
    void aPushThatBeganBeforeADeletionDoesNotReachTheNextLibraryOfThatName() {
        registry.admin("DELETE", library.api(""), Map.of());
        registry.admin("POST", "/api/v1/libraries", Map.of("name", library.name()));

        assertThat(push(add("heads/main"))).containsExactly("the library has been deleted");
    }
}
