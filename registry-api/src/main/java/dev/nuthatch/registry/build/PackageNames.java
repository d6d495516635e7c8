package dev.nuthatch.registry.build;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.Manifests;
import dev.nuthatch.registry.npm.NameCheck;
import dev.nuthatch.registry.npm.Packages;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whether a build may publish under its npm names. A name that is published here hides the upstream's package from
 * everyone who installs through this registry, so taking one that the upstream may have needs the admin's consent.
 */
@Singleton
class PackageNames {
    private final Libraries libraries;
    private final Packages packages;
    private final BlobStore blobs;

    PackageNames(Libraries libraries, Packages packages, BlobStore blobs) {
        this.libraries = libraries;
        this.packages = packages;
        this.blobs = blobs;
    }

    /** The bundle's names that nobody has here and that the admin has not consented to. */
    List<String> toCheck(LibraryRow library, BuildRow build, String bundleTree) {
        if (build.origin == Origin.IMPORT || hasConsent(library, build)) {
            return List.of();
        }
        Tree bundle = blobs.getTree(bundleTree);
        return BundleFiles.packages(bundle).stream()
                .map(folder ->
                        Manifests.read(bundle, folder, blobs).path("name").asText())
                .filter(name -> packages.ownerOf(name).isEmpty()
                        && !library.readAllowedPackages().contains(name))
                .toList();
    }

    /** An error for each name that the build may not have. No other library can take one until the transaction ends. */
    List<Diagnostic> lock(LibraryRow library, BuildRow build, List<String> names, Map<String, NameCheck> checks) {
        List<Diagnostic> errors = new ArrayList<>();
        for (String name : names) {
            Optional<LibraryRow> owner = packages.lockOwnerOf(name);
            if (owner.isPresent()) {
                owner.filter(other -> other.id != library.id).ifPresent(other -> errors.add(taken(name, other)));
            } else if (!library.readAllowedPackages().contains(name) && !hasConsent(library, build)) {
                String objection = checks.getOrDefault(name, NameCheck.failed("its owner or consent has just changed"))
                        .objection();
                if (objection != null) {
                    errors.add(needsConsent(library, name, objection, names));
                }
            }
        }
        return errors;
    }

    /** Whoever uploads may name any commit, so only a push has the consent of its commit. */
    private boolean hasConsent(LibraryRow library, BuildRow build) {
        return build.origin == Origin.PUSH
                ? libraries.hasConsent(library, requireNonNull(build.commitId))
                : build.consented;
    }

    private static Diagnostic taken(String name, LibraryRow owner) {
        return Diagnostic.error(
                        "package-name-taken",
                        "The package " + name + " belongs to "
                                + (owner.restricted ? "another library" : "the library " + owner.name))
                .at("package.json", 1)
                .withHint("Push or publish to that library, or give this package another name.");
    }

    private static Diagnostic needsConsent(LibraryRow library, String name, String objection, List<String> all) {
        return Diagnostic.error(
                        "package-name-needs-consent", "The name " + name + " needs the admin's consent: " + objection)
                .at("package.json", 1)
                .withHint("Give the package another name, or ask the admin to run: nuthatch library set " + library.name
                        + " --allow-package " + String.join(",", all)
                        + ". Then retry the build, or push or publish again.");
    }
}
