package dev.nuthatch.registry.npm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.audit.Action;
import dev.nuthatch.registry.audit.AuditLog;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionRow;
import dev.nuthatch.registry.version.Versions;
import dev.nuthatch.registry.web.Fields;
import dev.nuthatch.registry.web.Problem;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changes that npm clients may make to a package that is published here. */
@Singleton
public class OwnPackages {
    private final Caller caller;
    private final Libraries libraries;
    private final Versions versions;
    private final Packages packages;

    OwnPackages(Caller caller, Libraries libraries, Versions versions, Packages packages) {
        this.caller = caller;
        this.libraries = libraries;
        this.versions = versions;
        this.packages = packages;
    }

    /** The library that owns the name, if the caller may write to it. */
    LibraryRow lockToWrite(String name) {
        caller.requireToken();
        LibraryRow library = packages.ownerOf(name).filter(caller::mayRead).orElseThrow(() -> missing(name));
        caller.requireWriter(library.name);
        // So that it is read again under the lock.
        libraries.getEntityManager().detach(library);
        return libraries
                .lock(library.name)
                .filter(locked -> locked.id == library.id)
                .orElseThrow(() -> missing(name));
    }

    /** {@code npm deprecate} sends the whole packument back. Only its messages are read. */
    @Transactional
    public void deprecate(String name, JsonNode packument) {
        LibraryRow library = lockToWrite(name);
        JsonNode manifests = packument.path("versions");
        if (!manifests.isObject()) {
            throw refusal(name);
        }
        for (VersionRow release : versions.releasesBelow(library, Versions.TOP, Integer.MAX_VALUE)) {
            if (manifests.path(release.name) instanceof ObjectNode manifest) {
                release.deprecation = deprecation(library, release.name, release.deprecation, manifest);
            }
        }
        for (PackageRow row : packages.named(library, name)) {
            if (row.isPreview() && manifests.path(row.version) instanceof ObjectNode manifest) {
                row.deprecation = deprecation(library, row.version, row.deprecation, manifest);
            }
        }
    }

    /** Gives a version's new message, and notes it in the audit log if it is another than {@code before}. */
    private @Nullable String deprecation(
            LibraryRow library, String version, @Nullable String before, ObjectNode manifest) {
        String message = Fields.of(manifest.retain("deprecated"), List.of("deprecated"))
                .text("deprecated")
                .orElse(null);
        if (!Objects.equals(message, before)) {
            caller.audit(Action.DEPRECATE, library.name, AuditLog.deprecation(version, message));
        }
        return message;
    }

    /** For any other change. Never 404, which {@code npm unpublish} takes for success. */
    public static Problem refusal(String path) {
        return new Problem(
                Response.Status.FORBIDDEN,
                path.contains("/-rev/")
                        ? "Nothing can be unpublished or given another owner here. Use npm deprecate, delete a preview's branch, or ask the admin to delete the library"
                        : "Only npm publish, deprecate and dist-tag can change a package here");
    }

    /** The same for a name that nobody has and for one that is private. */
    static Problem missing(String name) {
        return Problem.notFound(
                "There is no package '" + name + "'. If it is private, give npm a token for this registry");
    }
}
