package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.source.SourceTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;

/** Installs sets of packages with scripts off, each set once. Libraries with the same ranges share one. */
public final class Installer {
    private static final List<String> INSTALL = List.of(
            "install",
            "--ignore-scripts",
            "--no-bin-links",
            "--legacy-peer-deps",
            "--engine-strict=false",
            "--allow-git=none",
            "--allow-remote=none",
            "--allow-file=none",
            "--allow-directory=none",
            "--no-audit",
            "--no-fund",
            "--no-update-notifier",
            "--json",
            "--loglevel=error");
    /** npm's codes for faults in what was asked for. Any other, such as a network's, is worth a retry. */
    private static final Pattern LIBRARY_FAULT =
            Pattern.compile("E404|E403|ETARGET|ENOVERSIONS|EINVALID\\w+|EALLOW\\w+|EUNSUPPORTEDPROTOCOL|EBADPLATFORM");

    private final Toolchain toolchain;
    private final Path folder;
    private final Memo onDemand;
    private final Recent<Lockfile> locks = new Recent<>(8);

    public Installer(Toolchain toolchain, Path cacheFolder) {
        this.toolchain = toolchain;
        this.folder = cacheFolder.toAbsolutePath().resolve("dependencies");
        this.onDemand = new Memo(folder.resolve("on-demand"));
    }

    /** That beside the manifest in {@code folder}, or else that at the root. With none, nothing is locked. */
    Lockfile lockOf(SourceTree source, String folder) {
        return Lockfile.pathIn(source, folder)
                .map(path -> locks.get(
                        Hashes.ofValues(path, source.tree().hashOf(path), folder),
                        () -> Lockfile.read(path, source.text(path), folder)))
                .orElse(Lockfile.NONE);
    }

    /** Returns a {@code node_modules} with these packages, and those that earlier builds of the same library needed. */
    Path install(Dependencies dependencies, Lockfile lock, String library, Collection<String> needed) {
        String key = Hashes.ofValues(library, dependencies.declaredRanges());
        Set<String> extras = new TreeSet<>(needed);
        onDemand.find(key, String[].class).ifPresent(known -> extras.addAll(List.of(known)));
        extras.retainAll(dependencies.declared());
        Set<String> names = new TreeSet<>(dependencies.alwaysInstalled());
        names.addAll(extras);
        Map<String, String> ranges = dependencies.ranges(names);

        ranges.replaceAll(lock::pin);
        Map<String, Object> manifest =
                Map.of("private", true, "dependencies", ranges, "overrides", lock.overrides(names));

        Path prefix = folder.resolve(Hashes.ofValues(manifest).substring(0, 24));
        Path modules = FolderLock.holding(prefix, () -> {
            if (!Files.exists(prefix.resolve("installed"))) {
                PathUtils.cleanDirectory(prefix);
                Files.writeString(prefix.resolve("package.json"), Json.pretty(manifest));
                check(toolchain.npm(prefix, INSTALL), dependencies, names);
                Files.writeString(prefix.resolve("installed"), "");
            }
            return prefix.resolve("node_modules");
        });
        if (!needed.isEmpty()) {
            onDemand.keep(key, extras);
        }
        return modules;
    }

    /** Whether the operator's registry has this version. A yes is remembered, since versions are not taken back. */
    public boolean isPublished(String name, String version) {
        String key = Hashes.ofValues("published", name, version);
        try {
            if (onDemand.find(key, Boolean.class).isEmpty()) {
                CommandRun run = toolchain.npm(
                        Files.createDirectories(folder), List.of("view", "--json", name + "@" + version, "version"));
                if (run.exitCode() != 0 && !run.output().contains("E404")) {
                    throw new IOException("npm could not look up " + name + ": "
                            + withoutCredentials(run.errors().strip()));
                }
                if (run.exitCode() != 0 || run.output().isBlank()) {
                    return false;
                }
                onDemand.keep(key, true);
            }
            return true;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void check(CommandRun run, Dependencies dependencies, Set<String> names) throws IOException {
        if (run.exitCode() == 0) {
            return;
        }
        JsonNode error = run.output().stripLeading().startsWith("{")
                ? Json.read(run.output(), JsonNode.class).path("error")
                : Json.object();
        if (!LIBRARY_FAULT.matcher(error.path("code").asText()).matches()) {
            throw new IOException("npm could not install the dependencies: "
                    + withoutCredentials(run.errors().strip()));
        }
        String summary = withoutCredentials(error.path("summary").asText());
        String text = summary + " " + error.path("detail").asText();
        String culprit = names.stream()
                .filter(name -> Pattern.compile("(?<![\\w/@-])" + Pattern.quote(name) + "@")
                        .matcher(text)
                        .find())
                .findFirst()
                .orElse("");
        throw new LibraryException(dependencies.locate(
                culprit,
                Diagnostic.error(
                                "dependency-not-installed",
                                "npm could not install " + (culprit.isEmpty() ? "a dependency" : culprit) + ": "
                                        + summary)
                        .withHint("Check the name and the range against the npm registry that Nuthatch uses.")));
    }

    private static String withoutCredentials(String text) {
        return text.replaceAll("//[^/@\\s]+@", "//");
    }
}
