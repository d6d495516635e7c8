package dev.nuthatch.registry.publish;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.registry.npm.Integrity;
import dev.nuthatch.registry.version.VersionName;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Checks the tarballs of given packages, and stores those that pass. One at a time, since each is held in memory. */
@Singleton
public class Tarballs {
    /** What a tarball's own {@code package.json} says, and the hash that its bytes have as a blob. */
    public record Checked(String name, VersionName version, String hash) {
        /** A source tree with this as its package. */
        public Tree in(Tree source) {
            return GivenPackage.with(source, hash);
        }
    }

    private final BlobStore blobs;

    Tarballs(BlobStore blobs) {
        this.blobs = blobs;
    }

    /** Throws {@link LibraryException} if it is damaged, past a limit, not a package, or not what was stated. Nothing is stored. */
    public synchronized Checked check(Supplier<byte[]> tarball, Integrity stated) {
        byte[] bytes = tarball.get();
        if (bytes.length <= GivenPackage.MOST_BYTES && stated.contradicts(bytes)) {
            throw new LibraryException(Diagnostic.error(
                            "integrity",
                            "The tarball does not have the "
                                    + stated.algorithm().orElseThrow() + " hash that was stated for it")
                    .withHint("It was damaged or replaced on its way. Try again."));
        }
        Manifest manifest = GivenPackage.manifestOf(bytes);
        return new Checked(manifest.name(), releaseOf(manifest.version().orElseThrow()), Hashes.of(bytes));
    }

    public synchronized void store(Supplier<byte[]> tarball) {
        blobs.put(tarball.get());
    }

    /** Throws {@link LibraryException} if no release can have the version. */
    static VersionName releaseOf(String version) {
        VersionName release = VersionName.ofRelease(version).orElse(null);
        if (release == null || release.isKeptForPreviews()) {
            throw new LibraryException(Diagnostic.error(
                            "invalid-manifest",
                            "'" + version + "' cannot be released: "
                                    + (release == null
                                            ? "a version is like 1.2.3 or 1.2.3-beta.1, with at most 100 characters after the hyphen"
                                            : VersionName.KEPT_FOR_PREVIEWS))
                    .in("package.json")
                    .withHint("Give the package another version."));
        }
        return release;
    }
}
