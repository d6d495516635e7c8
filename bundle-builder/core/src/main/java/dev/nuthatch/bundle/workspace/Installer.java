package dev.nuthatch.bundle.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.toolchain.Toolchain;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.cache.FolderLock;
import dev.nuthatch.common.cache.Lease;
import dev.nuthatch.common.cache.Memo;
import dev.nuthatch.common.cache.Recent;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Installs sets of packages with scripts off, each set once. Libraries with the same ranges share one. */
public final class Installer {
    private static final List<String> INSTALL = List.of(
            "install",
            "--ignore-scripts",
            "--no-bin-links",
            "--package-lock",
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
    private static final Pattern LIBRARY_FAULT = Pattern.compile(
            "E404|E403|EOVERRIDE|ETARGET|ENOVERSIONS|EINVALID\\w+|EALLOW\\w+|EUNSUPPORTEDPROTOCOL|EBADPLATFORM");

    private final Toolchain toolchain;
    private final Path folder;
    private final Memo onDemand;
    private final Recent<Lockfile> locks = new Recent<>(8);

    public Installer(Toolchain toolchain, Path cacheFolder) {
        this.toolchain = toolchain;
        this.folder = cacheFolder.toAbsolutePath().resolve("dependencies");
        this.onDemand = new Memo(folder.resolve("on-demand"));
    }

    /** A lockfile's content, by a hash of the file and of how it is read. {@code read} is asked if it is not known. */
    Lockfile lockfile(String key, Supplier<Protocol.LockedGraph> read) {
        String saved = Hashes.ofValues("lockfile", key, toolchain.version());
        return locks.find(key)
                .orElseGet(() -> locks.keep(
                        key,
                        new Lockfile(
                                onDemand.find(saved, Protocol.LockedGraph.class).orElseGet(() -> {
                                    Protocol.LockedGraph graph = read.get();
                                    onDemand.keep(saved, graph);
                                    return graph;
                                }))));
    }

    /**
     * Returns a {@code node_modules} with these packages, and those that earlier builds of the same library needed.
     *
     * @param leases gets one that keeps the folder from being swept, for the caller to close
     */
    Path install(
            Dependencies dependencies,
            Lockfile lock,
            Overrides overrides,
            String library,
            Collection<String> needed,
            Collection<Lease> leases) {
        String key = Hashes.ofValues(library, dependencies.declaredRanges());
        Set<String> extras = new TreeSet<>(needed);
        onDemand.find(key, String[].class).ifPresent(known -> extras.addAll(List.of(known)));
        Set<String> declared = dependencies.installable();
        extras.removeIf(name -> !declared.contains(name) && !Dependencies.isPeerRequest(name));
        Set<String> names = new TreeSet<>(dependencies.alwaysInstalled());
        names.addAll(extras);
        InstallPlan plan = new InstallPlan(dependencies.ranges(names), dependencies.added(), lock, overrides);

        Path prefix = folder.resolve(
                Hashes.ofValues(plan.manifest(), plan.packageLock()).substring(0, 24));
        leases.add(Lease.on(prefix));
        Path modules = FolderLock.holding(prefix, () -> {
            if (!Files.exists(prefix.resolve("installed"))) {
                check(run(plan, prefix), dependencies, names);
                Files.writeString(prefix.resolve("installed"), "");
            }
            return prefix.resolve("node_modules");
        });
        if (!needed.isEmpty()) {
            onDemand.keep(key, extras);
        }
        return modules;
    }

    /**
     * npm takes a tarball outside the registry's base path, as GitLab's are, for a URL dependency. It accepts the same
     * tarball for a locked package with no URL, so then the tree is resolved first. That still refuses true ones.
     */
    private CommandRun run(InstallPlan plan, Path prefix) throws IOException {
        CommandRun run = start(plan, prefix, List.of());
        if (run.exitCode() == 0 || !run.output().contains("EALLOWREMOTE")) {
            return run;
        }
        run = start(plan, prefix, List.of("--package-lock-only", "--omit-lockfile-registry-resolved"));
        return run.exitCode() == 0 ? toolchain.npm(prefix, INSTALL) : run;
    }

    private CommandRun start(InstallPlan plan, Path prefix, List<String> more) throws IOException {
        PathUtils.cleanDirectory(prefix);
        Files.writeString(prefix.resolve("package.json"), Json.pretty(plan.manifest()));
        Files.writeString(prefix.resolve("package-lock.json"), Json.pretty(plan.packageLock()));
        return toolchain.npm(
                prefix, Stream.concat(INSTALL.stream(), more.stream()).toList());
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
