package dev.nuthatch.common.blob;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlobStoreTest {
    @TempDir
    Path folder;

    @Test
    void contentIsFoundByItsSha256FromAnotherInstance() {
        String hash = BlobStore.durable(folder).putText("abc");

        assertThat(hash).isEqualTo("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
        assertThat(BlobStore.durable(folder).get(hash)).asString(UTF_8).isEqualTo("abc");
    }

    @Test
    void aNameThatIsNoHashReadsNoFile() {
        assertThatThrownBy(() -> BlobStore.durable(folder).get("../secret"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../a", "/a", "a/../../b", "a//b", "a\\b"})
    void aTreeRefusesAPathThatCouldLeaveIt(String path) {
        assertThatThrownBy(() -> Tree.of(Map.of(path, "x"))).hasMessageContaining("invalid-path");
    }

    @Test
    void aFolderOfATreeLeavesOutItsNamesakes() {
        assertThat(Tree.of(Map.of("a/x", "1", "a-b/x", "2", "a0/x", "3", "a/b/x", "4"))
                        .under("a"))
                .containsOnlyKeys("a/x", "a/b/x");
    }

    @Test
    void aBlobThatABuildTookUpDuringACollectionComesBack(@TempDir Path root) {
        BlobStore store = BlobStore.scratch(root);
        String kept = store.putText("kept");
        String takenUp = store.putText("taken up");
        String unused = store.putText("unused");
        Instant later = Instant.now().plusSeconds(60);

        assertThat(store.collect(Set.of(), Instant.now().minusSeconds(60))).isEqualTo(new BlobStore.Collected(0, 0));
        assertThat(store.collect(Set.of(kept), later)).isEqualTo(new BlobStore.Collected(2, 0));
        assertThat(store.has(takenUp)).isFalse();
        assertThat(store.get(takenUp)).asString(UTF_8).isEqualTo("taken up");
        assertThat(store.collect(Set.of(kept, takenUp), later)).isEqualTo(new BlobStore.Collected(0, 1));
        assertThat(store.hashes()).containsExactlyInAnyOrder(kept, takenUp);
        assertThat(store.find(unused)).isEmpty();
    }
}
