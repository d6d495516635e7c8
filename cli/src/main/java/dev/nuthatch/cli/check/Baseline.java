package dev.nuthatch.cli.check;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.cli.admin.Registry;
import dev.nuthatch.cli.diff.ApiFile;
import dev.nuthatch.cli.diff.Downloads;
import dev.nuthatch.cli.diff.PackageReader;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The earlier version that a library is compared with. {@code version} is null unless it is known to be a release's. */
record Baseline(String name, @Nullable String version, LibraryApi api) {
    private static final Pattern URL =
            Pattern.compile("(https?://.+?)/(?:api/v1/libraries/([^/]+)/versions|docs/([^/]+))/([^/?#]+).*");
    private static final Pattern NAMED = Pattern.compile("([a-z0-9][a-z0-9._-]*)@([\\w.-]+)");

    static Baseline find(String against, String registryUrl, PrintWriter errors) throws IOException {
        Matcher url = URL.matcher(against);
        Matcher named = NAMED.matcher(against);
        if (url.matches()) {
            return inRegistry(url.group(1), requireNonNullElse(url.group(2), url.group(3)), url.group(4), errors);
        } else if (Files.exists(Path.of(against))) {
            return built(Path.of(against));
        } else if (named.matches()) {
            return inRegistry(registryUrl, named.group(1), named.group(2), errors);
        }
        throw new Failure(against + " is not a build's output folder, LIBRARY@VERSION, or the URL of a version's docs");
    }

    private static Baseline inRegistry(String url, String library, String version, PrintWriter errors)
            throws IOException {
        Registry.warnOfWrongToken(url, Registry.givenToken(), errors);
        Registry registry = new Registry(url, Registry.givenToken());
        String name = registry.call("GET", Registry.library(library) + "/versions/" + TreePaths.toUrl(version), null)
                .path("version")
                .asText();
        LibraryApi api = Json.convert(
                registry.call("GET", Registry.library(library) + "/versions/" + TreePaths.toUrl(name) + "/api", null),
                LibraryApi.class);
        return new Baseline(name, name.startsWith("preview-") ? null : name, api);
    }

    private static Baseline built(Path path) throws IOException {
        Path file = Files.isDirectory(path) ? path.resolve(BundleFiles.API) : path;
        if (!Files.exists(file)) {
            throw new Failure(path + " has no " + BundleFiles.API + ". Give the --out folder of nuthatch build");
        }
        Path manifest = file.resolveSibling(BundleFiles.PACKAGE + "/package.json");
        String version = Files.exists(manifest)
                ? new Manifest(JsonFile.parse(manifest.toString(), text(manifest)))
                        .version()
                        .orElse(null)
                : null;
        LibraryApi api = ApiFile.read(file);
        Path tarball = file.resolveSibling(BundleFiles.TARBALL);
        if (api.declared() == null && Files.exists(tarball)) {
            Downloads none = new Downloads(Optional.empty(), Optional.empty(), Path.of(""));
            try (PackageReader reader = new PackageReader(none, new PrintWriter(Writer.nullWriter()))) {
                api = reader.current(api, Files.readAllBytes(tarball));
            }
        }
        return new Baseline(requireNonNullElse(version, path.toString()), version, api);
    }

    private static String text(Path file) throws IOException {
        return DecodedText.of(file.toString(), Files.readAllBytes(file)).text();
    }
}
