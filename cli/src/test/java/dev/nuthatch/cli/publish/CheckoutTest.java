package dev.nuthatch.cli.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckoutTest {
    @TempDir
    Path folder;

    private Checkout checkout;

    @BeforeEach
    void makeARepository() throws IOException {
        LibraryFixture.named("ui")
                .with(".gitignore", "*.json\n!package.json\ngenerated/\n")
                .with("tokens.json", "{}")
                .with("src/icons.json", "{}")
                .with("src/generated/deep/a.ts", "")
                .with("node_modules/x/b.json", "{}")
                .with("ui-1.0.0.tgz", "")
                .with("logo.png", "version https://lfs.test/spec/v1\noid sha256:" + "0".repeat(64) + "\nsize 9\n")
                .writeTo(folder);
        CommandRun.of(List.of("git", "init"), folder, Duration.ofMinutes(1));
        checkout = new Checkout(folder.toRealPath(), BlobStore.inMemory());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *.json                   | tokens.json
            **/*.json                | src/icons.json tokens.json
            ./src/generated/         | src/generated/deep/a.ts
            src/**                   | src/generated/deep/a.ts src/icons.json
            src/**/*.{ts,json}       | src/generated/deep/a.ts src/icons.json
            {tokens,src/icons}.json  | src/icons.json tokens.json
            """)
    void aGlobAddsWhatGitIgnores(String glob, String added) throws IOException {
        assertThat(checkout.read(List.of(glob), folder.resolve("ui-1.0.0.tgz"))
                        .files()
                        .keySet())
                .containsExactlyInAnyOrder((".gitignore logo.png package.json " + added).split(" ", -1));
    }

    @Test
    void aGlobThatMatchesNothingIsAMistake() {
        assertThatThrownBy(() -> checkout.read(List.of("node_modules"), null)).hasMessageContaining("matches no file");
    }

    @Test
    void anLfsFileThatWasNotPulledIsNamed() throws IOException {
        assertThat(checkout.gaps(checkout.read(List.of(), null)))
                .singleElement()
                .satisfies(gap -> assertThat(gap.describe()).contains("logo.png", "git lfs pull"));
        assertThat(checkout.commit()).isEmpty();
    }
}
