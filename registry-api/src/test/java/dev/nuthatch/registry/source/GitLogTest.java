package dev.nuthatch.registry.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.registry.version.VersionName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GitLogTest {
    private static final PersonIdent AUTHOR = new PersonIdent("writer@example.test", "writer@example.test");
    private static final GitLog.Scope BUTTON = new GitLog.Scope(List.of("src/button"), true);

    @TempDir
    Path folder;

    private Git git;
    private GitLog log;

    @BeforeEach
    void open() throws GitAPIException {
        git = Git.init().setDirectory(folder.toFile()).call();
        log = new GitLog(git.getRepository());
    }

    @AfterEach
    void close() {
        git.close();
    }

    /** The file's path is the commit's subject. */
    private String commit(String file) throws IOException, GitAPIException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.writeString(folder.resolve(file), file);
        git.add().addFilepattern(".").call();
        return git.commit()
                .setSign(false)
                .setAuthor(AUTHOR)
                .setCommitter(AUTHOR)
                .setMessage(file + "\n\nWhy")
                .call()
                .name();
    }

    @Test
    void aComponentsCommitsAreThoseThatChangedItsCode() throws Exception {
        String first = commit("src/button/index.vue");
        for (String file :
                List.of("button/README.md", "button/demo/a.vue", "button/a.test.ts", "button-group/index.vue")) {
            commit("src/" + file);
        }
        String last = commit("src/button/style.scss");

        assertThat(log.range(null, last, BUTTON, 9).commits())
                .extracting(GitLog.Commit::subject)
                .containsExactly("src/button/style.scss", "src/button/index.vue");
        assertThat(log.range(first, last, BUTTON, 9).commits())
                .extracting(commit -> commit.id() + " " + commit.author())
                .containsExactly(last + " writer");
        assertThat(log.range(first, last, GitLog.Scope.ALL, 5).more()).isFalse();
        assertThat(log.range(first, last, GitLog.Scope.ALL, 4).more()).isTrue();
    }

    @Test
    void aTagIsFoundUnderItsPackagesNameAndLosesItsSignature() throws Exception {
        String commit = commit("a.js");
        git.tag()
                .setSigned(false)
                .setName("icons@1.0.0")
                .setTagger(AUTHOR)
                .setMessage("Icons")
                .call();
        git.tag()
                .setSigned(false)
                .setName("@acme/ui@1.0.0")
                .setTagger(AUTHOR)
                .setMessage("Ours\n-----BEGIN SSH SIGNATURE-----\nabc\n-----END SSH SIGNATURE-----\n")
                .call();

        assertThat(log.tag("ui", new VersionName("1.0.0"), commit))
                .contains(new GitLog.Tag("@acme/ui@1.0.0", "writer", "Ours"));
        assertThat(log.tag("ui", new VersionName("1.0.0"), commit("b.js"))).isEmpty();
    }

    @Test
    void aCommitThatWasNeverPushedIsNotKnown() throws Exception {
        assertThat(log.has(commit("a.js"))).isTrue();
        assertThat(log.has("1".repeat(40))).isFalse();
        assertThat(log.has("1".repeat(64))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Signed-off-by: Signer <a.b+c@mail.example.test>; Signed-off-by: Signer
            Thanks to 12345@163.example.; Thanks to 12345.
            By bot <1+bot[bot]@users.example.test>; By bot
            Use vue@3.x, @acme/ui@1.0.0-beta.rc and logo@2x.png, @someone; Use vue@3.x, @acme/ui@1.0.0-beta.rc and logo@2x.png, @someone
            """)
    void addressesAreLeftOutAndVersionsAreNot(String written, String shown) {
        assertThat(People.withoutAddresses(written)).isEqualTo(shown);
    }
}
