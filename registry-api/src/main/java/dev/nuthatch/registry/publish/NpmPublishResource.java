package dev.nuthatch.registry.publish;

import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.LibraryNames;
import dev.nuthatch.registry.access.Caller;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.BuildView;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.npm.NpmPath;
import dev.nuthatch.registry.npm.OwnPackages;
import dev.nuthatch.registry.npm.Packages;
import dev.nuthatch.registry.push.Pusher;
import dev.nuthatch.registry.setup.RegistrySettings;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Bodies;
import dev.nuthatch.registry.web.Problem;
import dev.nuthatch.registry.web.PublicUrls;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** {@code npm publish}, and {@code npm deprecate}, which has the same route. */
@Path("/npm")
public class NpmPublishResource {
    /** npm holds a body as one string, and Node has none longer. */
    private static final int LARGEST_BODY_MIB = 512;

    private final Caller caller;
    private final Packages packages;
    private final OwnPackages own;
    private final Tarballs tarballs;
    private final Submissions submissions;
    private final RegistrySettings settings;

    NpmPublishResource(
            Caller caller,
            Packages packages,
            OwnPackages own,
            Tarballs tarballs,
            Submissions submissions,
            RegistrySettings settings) {
        this.caller = caller;
        this.packages = packages;
        this.own = own;
        this.tarballs = tarballs;
        this.submissions = submissions;
        this.settings = settings;
    }

    @PUT
    @Path("{path: .+}")
    @Operation(
            summary =
                    "Takes npm publish, and answers when its build has ended. Also takes npm deprecate. Needs a write token")
    public Response put(@PathParam("path") String name, HttpServerRequest request, InputStream body)
            throws IOException, InterruptedException {
        try (Spool tarball = new Spool()) {
            NpmDocument document = read(name, request, body, tarball);
            if (!document.hasTarball()) {
                own.deprecate(name, document.packument());
                return Response.ok(Json.bytes(Map.of("ok", true)), MediaType.APPLICATION_JSON)
                        .build();
            }
            PublicUrls urls = PublicUrls.of(settings, request);
            String library = libraryFor(name);
            Optional<LibraryRow> existing = caller.find(library);
            int number = submit(name, library, Pusher.of(caller, existing), document, tarball);
            BuildView build = submissions.await(library, number, settings.pushWait());
            NpmOutcome outcome = new NpmOutcome(
                    library, build, submissions.hits(library, number).orElse(null), urls);
            return outcome.answer(ignored(
                    document, library, existing.filter(row -> row.restricted).isPresent()));
        }
    }

    private NpmDocument read(String name, HttpServerRequest request, InputStream body, Spool tarball)
            throws IOException {
        try (OutputStream out = tarball.write()) {
            caller.requireToken();
            if (!NpmPath.isName(name)) {
                throw OwnPackages.refusal(name);
            }
            return NpmDocument.read(Bodies.inflated(request, body), out);
        } finally {
            Bodies.drain(body, LARGEST_BODY_MIB);
        }
    }

    /** The library that owns the name; else one that has imported it or is allowed it; else the one that is named after it. */
    private String libraryFor(String name) {
        Optional<LibraryRow> known = packages.ownerOf(name)
                .filter(caller::mayRead)
                .or(() -> caller.visible().stream()
                        .filter(caller::mayWrite)
                        .filter(library ->
                                library.readAllowedPackages().contains(name) || name.equals(library.packageName))
                        .min(Comparator.comparing(
                                library -> !library.readAllowedPackages().contains(name))));
        if (known.isPresent()) {
            caller.requireWriter(known.get().name);
            return known.get().name;
        }
        String named = LibraryNames.ofPackage(name);
        Optional<LibraryRow> library = caller.find(named).filter(caller::mayWrite);
        String remedy =
                "To publish it to a library of another name, the admin runs: nuthatch library set LIBRARY --allow-package "
                        + name;
        if (library.isEmpty() && !caller.isAdmin()) {
            throw new Problem(
                    Response.Status.FORBIDDEN,
                    "The token may not write to '" + named + "', the library for " + name
                            + ". Only the admin can create a library. " + remedy);
        }
        library.map(row -> row.packageName).ifPresent(other -> {
            throw new Problem(
                    Response.Status.CONFLICT,
                    name + " would go to the library " + named + ", which has the package " + other + ". " + remedy);
        });
        return named;
    }

    private int submit(String name, String library, Pusher writer, NpmDocument document, Spool tarball) {
        Tarballs.Checked checked = tarballs.check(tarball::bytes, document.integrity());
        if (!checked.name().equals(name)
                || !VersionName.ofRelease(document.version()).equals(Optional.of(checked.version()))) {
            throw Problem.badRequest("This is published as " + name + "@" + document.version()
                    + ", and the package.json in its tarball says " + checked.name() + "@"
                    + checked.version().text());
        }
        BuildRow build = BuildRow.of(Origin.NPM, checked.version());
        build.distTag = document.distTag().orElse(null);
        return submissions.submit(
                library, writer, build, checked.in(Tree.of(Map.of())), () -> tarballs.store(tarball::bytes));
    }

    /** What the client asked for and did not get. */
    private static List<String> ignored(NpmDocument document, String library, boolean restricted) {
        List<String> notices = new ArrayList<>();
        if (document.packument().path("access").asText().equals("restricted") && !restricted) {
            notices.add(
                    "The package is public, whatever its access says. To change that, the admin runs: nuthatch library set "
                            + library + " --private");
        }
        if (document.hasProvenance()) {
            notices.add("Its provenance statement is not kept");
        }
        return notices;
    }
}
