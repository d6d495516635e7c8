package dev.nuthatch.bundle.check;

import dev.nuthatch.bundle.pack.Compilation;
import dev.nuthatch.bundle.pack.ImpliedPeer;
import dev.nuthatch.bundle.toolchain.FileFacts;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.toolchain.Protocol.PackageFile;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.Manifest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks what a package imports from other packages, and finds the peers that its manifest must gain. */
final class PackageImports {
    private static final Pattern PACKAGE = Pattern.compile("(@[\\w.-]+/)?\\w[\\w.-]*(?=/|$)");
    private static final Pattern COMES_WITH_VUE = Pattern.compile("@vue/(shared|reactivity|runtime-\\w+)|csstype");

    private record Use(String path, String specifier, String name, boolean required) {
        boolean isTypes() {
            return PackageCheck.isDeclaration(path);
        }
    }

    private final Manifest manifest;
    private final Dependencies dependencies;
    private final List<String> hostPackages;
    private final Origins origins;
    private final List<Use> uses = new ArrayList<>();

    PackageImports(Compilation built, Map<String, FileFacts> facts, Origins origins) {
        this.manifest = built.library().manifest();
        this.dependencies = new Dependencies(built.library());
        this.hostPackages = built.library().rules().hostPackages();
        this.origins = origins;
        facts.forEach((path, file) -> file.imports().stream()
                // A URL is for the browser to fetch.
                .filter(one -> !one.specifier().matches("\\..*|(https?|data|blob):.*"))
                .forEach(one -> {
                    Matcher name = PACKAGE.matcher(one.specifier());
                    uses.add(new Use(
                            path, one.specifier(), name.lookingAt() ? name.group() : one.specifier(), one.required()));
                }));
    }

    /** Reports each import that an app could not follow, and returns the peers that make the others work. */
    List<ImpliedPeer> check(Workspace workspace, StageLog log) {
        Set<String> published = dependencies.published();
        Map<String, ImpliedPeer> peers = new TreeMap<>();
        List<Diagnostic> found = new ArrayList<>();
        List<Use> ofScripts = uses.stream().filter(use -> !use.isTypes()).toList();
        for (Use use : Stream.concat(ofScripts.stream(), uses.stream().filter(Use::isTypes))
                .toList()) {
            String name = use.name();
            if (published.contains(name) || peers.containsKey(name) || (use.isTypes() && needsNoEntry(name))) {
                continue;
            }
            Diagnostic finding;
            if (!use.isTypes() && (hostPackages.contains(name) || dependencies.isCompanion(name))) {
                peers.put(name, new ImpliedPeer(name, dependencies.rangeAsPeer(name), hostPackages.contains(name)));
                if (hostPackages.contains(name)) {
                    continue;
                }
                finding = Diagnostic.warning(
                                "peer-added",
                                name + " is imported but is no dependency, so the package gets it as a peer, at "
                                        + dependencies.rangeAsPeer(name))
                        .withHint("Add it to peerDependencies, with the range that you support.");
            } else if (use.isTypes()
                    && (dependencies.isKnown(name)
                            || !workspace.text(manifestOf(name)).isEmpty())) {
                peers.put(name, new ImpliedPeer(name, "*", true));
                if (hostPackages.contains(name)) {
                    continue;
                }
                finding = Diagnostic.warning(
                                "peer-added",
                                "The declarations import " + name + ", which is no dependency, so the package gets it"
                                        + " as an optional peer. In an app without it, those types are any")
                        .withHint("Add it to dependencies or peerDependencies.");
            } else {
                finding = Diagnostic.error(
                                use.isTypes() ? "missing-types" : "missing-import",
                                "'" + use.specifier() + "' is imported, and is not a dependency of the package")
                        .withHint("Correct the path, or add " + name + " to dependencies or peerDependencies.");
            }
            found.add(origins.place(finding, use.path(), use.specifier()));
        }
        found.addAll(checkFiles(ofScripts, workspace, log));
        log.check(found);
        return List.copyOf(peers.values());
    }

    private boolean needsNoEntry(String name) {
        return name.equals(manifest.name())
                || COMES_WITH_VUE.matcher(name).matches()
                || dependencies
                        .published()
                        .contains("@types/" + name.replace("@", "").replace("/", "__"));
    }

    private static String manifestOf(String name) {
        return "node_modules/" + name + "/package.json";
    }

    /** Whether each package has the file that is imported from it, in a form that the importer can load. */
    private List<Diagnostic> checkFiles(List<Use> ofScripts, Workspace workspace, StageLog log) {
        List<String> specifiers =
                ofScripts.stream().map(Use::specifier).distinct().sorted().toList();
        Map<String, PackageFile> states =
                workspace.attempt(Operation.FIND_IN_PACKAGES, specifiers).reportedTo(log);
        Map<String, Diagnostic> found = new TreeMap<>();
        for (Use use : ofScripts) {
            PackageFile state = states.get(use.specifier());
            if (state == PackageFile.MISSING) {
                Diagnostic missing = Diagnostic.error(
                                "missing-import", use.name() + " has no script '" + use.specifier() + "'")
                        .withHint("Check the path against the files and the exports of that package.");
                found.computeIfAbsent(use.specifier(), none -> origins.place(missing, use.path(), use.specifier()));
            } else if (state == PackageFile.ESM_ONLY && use.required()) {
                Diagnostic esmOnly = Diagnostic.warning(
                                "esm-only",
                                use.name() + " has no CommonJS build, so require() of this package fails in Node"
                                        + " before 20.19 and 22.12")
                        .withHint("Apps that import the package, or bundle it, are not affected.");
                found.computeIfAbsent(use.name(), none -> origins.place(esmOnly, use.path(), use.specifier()));
            }
        }
        return List.copyOf(found.values());
    }
}
