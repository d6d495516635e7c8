package dev.nuthatch.registry.publish;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.Libraries;
import dev.nuthatch.registry.npm.Integrity;
import dev.nuthatch.registry.push.Pusher;
import dev.nuthatch.registry.push.RefRules;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** Takes the files of {@code nuthatch publish}. */
@Path("/api/v1/libraries")
public class UploadResource {
    private final Caller caller;
    private final Tarballs tarballs;
    private final Submissions submissions;
    private final BlobStore blobs;
    private final RegistrySettings.Limits limits;

    UploadResource(
            Caller caller, Tarballs tarballs, Submissions submissions, BlobStore blobs, RegistrySettings settings) {
        this.caller = caller;
        this.tarballs = tarballs;
        this.submissions = submissions;
        this.blobs = blobs;
        this.limits = settings.limits();
    }

    @POST
    @Path("{library}/uploads")
    @Operation(
            operationId = "uploadLibrary",
            summary =
                    "Starts a build of a gzipped tar archive with source/ and, if it is given, package.tgz. Needs a write token")
    @RequestBody(ref = "Upload")
    @APIResponse(
            responseCode = "202",
            description = "The build that it started",
            content = @Content(mediaType = "application/json", schema = @Schema(implementation = BuildView.class)))
    public Response upload(
            @PathParam("library") String library,
            @Parameter(description = "The release to make, unless there is a package or a branch")
                    @QueryParam("version")
                    @Nullable
                    String version,
            @Parameter(description = "Makes a preview of this branch") @QueryParam("branch") @Nullable String branch,
            @Parameter(description = "The commit that was checked out, to be shown") @QueryParam("commit") @Nullable
                    String commit,
            InputStream body)
            throws IOException, InterruptedException {
        try (Spool sent = new Spool();
                Spool tarball = new Spool()) {
            Pusher writer = receive(library, body, sent);
            UploadArchive archive = new UploadArchive(sent, limits);
            UploadArchive.Contents contents;
            try (OutputStream out = tarball.write()) {
                contents = archive.check(out);
            }
            Optional<Tarballs.Checked> given = contents.hasPackage()
                    ? Optional.of(tarballs.check(tarball::bytes, new Integrity("")))
                    : Optional.empty();
            BuildRow build = branch == null ? release(version, given) : preview(branch);
            build.commitId = validCommit(commit);
            Tree source = given.map(checked -> checked.in(contents.source())).orElse(contents.source());
            int number = submissions.submit(library, writer, build, source, () -> {
                archive.storeIn(blobs);
                given.ifPresent(unused -> tarballs.store(tarball::bytes));
            });
            return Response.accepted(submissions.await(library, number, Duration.ZERO))
                    .build();
        }
    }

    private Pusher receive(String library, InputStream body, Spool sent) throws IOException {
        try (OutputStream out = sent.write()) {
            caller.requireWriter(library);
            Pusher writer = Pusher.of(caller, caller.find(Libraries.validName(library)));
            new Allowance(
                            body,
                            (long) limits.pushMib() << 20,
                            "The upload passes the limit of " + limits.pushMib() + " MiB (NUTHATCH_LIMITS_PUSH_MIB)")
                    .transferTo(out);
            return writer;
        } finally {
            Bodies.drain(body, limits.unpackedMib());
        }
    }

    private static BuildRow release(@Nullable String version, Optional<Tarballs.Checked> given) {
        Optional<VersionName> asked = Optional.ofNullable(version).map(Tarballs::releaseOf);
        VersionName release = given.map(Tarballs.Checked::version)
                .or(() -> asked)
                .orElseThrow(() -> Problem.badRequest("Give a version to release, a branch to preview, or a package"));
        if (!asked.orElse(release).equals(release)) {
            throw Problem.badRequest("The package has the version " + release.text() + ", and not " + version);
        }
        return BuildRow.of(Origin.UPLOAD, release);
    }

    private static BuildRow preview(String branch) {
        String ref = VersionName.BRANCHES + branch;
        if (ref.length() > RefRules.LONGEST_REF || !Repository.isValidRefName(ref)) {
            throw Problem.badRequest("'" + branch + "' is not a name that a git branch can have");
        }
        BuildRow build = BuildRow.of(Origin.UPLOAD, VersionName.ofRef(ref).orElseThrow());
        build.ref = ref;
        return build;
    }

    private static @Nullable String validCommit(@Nullable String commit) {
        if (commit != null && !commit.matches("[0-9a-f]{40}|[0-9a-f]{64}")) {
            throw Problem.badRequest("commit must be the whole id of a git commit");
        }
        return commit;
    }
}
