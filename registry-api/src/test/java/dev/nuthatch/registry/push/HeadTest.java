package dev.nuthatch.registry.push;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.RefUpdate;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadTest {
    @ParameterizedTest
    @CsvSource({
        "topic main,,main",
        "master main,,main",
        "topic master,,master",
        "topic a/main,,topic",
        "main trunk,refs/heads/trunk,trunk",
        "topic main,refs/heads/gone,main"
    })
    void headMovesAsBranchesArrive(String branches, String preferred, String expected, @TempDir Path folder)
            throws Exception {
        try (Git git = Git.init()
                        .setDirectory(folder.toFile())
                        .setInitialBranch("unborn")
                        .call();
                ObjectInserter inserter = git.getRepository().newObjectInserter()) {
            ObjectId object = inserter.insert(Constants.OBJ_BLOB, new byte[0]);
            for (String branch : branches.split(" ", -1)) {
                RefUpdate update = git.getRepository().updateRef(Constants.R_HEADS + branch);
                update.setNewObjectId(object);
                update.forceUpdate();
                Head.update(git.getRepository(), preferred);
            }

            assertThat(git.getRepository().getBranch()).isEqualTo(expected);
        }
    }
}
