package dev.nuthatch.cli.impact;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.JsonFile;
import dev.nuthatch.common.json.Yaml;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds which version of a package an app has. In a monorepo, the answer may lie in a folder above it. */
final class AppVersion {
    private static final String VERSION = "\\d+\\.\\d+\\.\\d+(?:-[0-9A-Za-z.-]+)?";
    private static final List<String> LOCKFILES =
            List.of("npm-shrinkwrap.json", "package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock");

    private final Path app;
    private final String name;
    private final String range;

    private AppVersion(Path app, String name, String range) {
        this.app = app;
        this.name = name;
        this.range = range;
    }

    static Optional<String> of(Path app, String name, String range) {
        return installed(app, name)
                .map(folder ->
                        json(folder.resolve("package.json")).path("version").asText())
                .or(new AppVersion(app, name, range)::locked)
                .or(() -> Optional.of(range.replaceFirst("^=?v?", "")))
                .filter(version -> version.matches(VERSION + "(\\+.*)?"));
    }

    static Optional<Path> installed(Path app, String name) {
        return homes(app)
                .map(home -> home.resolve("node_modules").resolve(name))
                .filter(folder -> Files.isRegularFile(folder.resolve("package.json")))
                .findFirst();
    }

    /** The app's folder and those above it, up to the root of its repository. */
    private static Stream<Path> homes(Path app) {
        return Stream.iterate(
                app, Objects::nonNull, home -> Files.exists(home.resolve(".git")) ? null : home.getParent());
    }

    private Optional<String> locked() {
        return homes(app)
                .flatMap(home -> LOCKFILES.stream().map(home::resolve))
                .filter(Files::isRegularFile)
                .flatMap(lockfile -> lockedIn(lockfile).stream())
                .findFirst();
    }

    private Optional<String> lockedIn(Path lockfile) {
        String inner = requireNonNull(lockfile.getParent()).relativize(app).toString();
        Stream<String> candidates = switch (String.valueOf(lockfile.getFileName())) {
            case "pnpm-lock.yaml" ->
                pnpm(Yaml.read(lockfile.toString(), text(lockfile)), inner.isEmpty() ? "." : inner);
            case "yarn.lock" -> yarn(text(lockfile));
            case "bun.lock" ->
                Stream.of(json(lockfile)
                        .path("packages")
                        .path(name)
                        .path(0)
                        .asText()
                        .replace(name + "@", ""));
            default -> npm(json(lockfile), inner);
        };
        return candidates
                .flatMap(text -> Pattern.compile("^" + VERSION).matcher(text).results())
                .map(MatchResult::group)
                .findFirst();
    }

    private Stream<String> npm(JsonNode lock, String inner) {
        return Stream.of(
                        lock.path("packages").path(TreePaths.join(inner, "node_modules/" + name)),
                        lock.path("packages").path("node_modules/" + name),
                        lock.path("dependencies").path(name))
                .map(entry -> entry.path("version").asText());
    }

    /** The app's own importer comes first. Other packages of the repository follow, for an app that is their root. */
    private Stream<String> pnpm(JsonNode lock, String inner) {
        return Stream.concat(
                        Stream.of(lock.path("importers").path(inner), lock),
                        lock.path("importers").valueStream())
                .flatMap(importer -> Stream.of("dependencies", "devDependencies", "optionalDependencies")
                        .map(importer::path))
                .map(section -> section.path(name))
                .map(entry -> entry.path("version").asText(entry.asText()));
    }

    /** Yarn 1's format is no YAML. In both formats an entry's first line lists its ranges, and the second has its version. */
    private Stream<String> yarn(String lock) {
        String wanted =
                "(?:[^\\n]*, )?\"?" + Pattern.quote(name) + "@(?:npm:)?" + Pattern.quote(range) + "(?=[\",:])[^\\n]*";
        return Pattern.compile("(?m)^" + wanted + "\\n {2}version:? \"?([^\"\\n]+)")
                .matcher(lock)
                .results()
                .map(found -> found.group(1));
    }

    private static JsonNode json(Path file) {
        return JsonFile.parseWithComments(file.toString(), text(file)).root();
    }

    private static String text(Path file) {
        try {
            return DecodedText.of(file.toString(), Files.readAllBytes(file)).text();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
