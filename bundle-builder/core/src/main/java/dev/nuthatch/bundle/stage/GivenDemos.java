package dev.nuthatch.bundle.stage;

import dev.nuthatch.bundle.plan.GivenDemoPlan;
import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.bundle.workspace.Dependencies;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.DemoRules;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.library.Manifest;
import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.layout.DemoSetups;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The demos of the sources that came with a given package. They run against that package. */
record GivenDemos(BundleRequest request, GivenPackage given, SourceTree source, BlobStore blobs, StageLog log) {

    /** False if they cannot run, which is then reported; or if there are none, and no playground needs their script. */
    boolean areWanted(boolean hasComponents) {
        List<Demo> demos = request.wants(BundleRequest.Part.DEMOS) ? DemoBuild.demosOf(request, blobs) : List.of();
        if (demos.isEmpty()) {
            return request.wants(BundleRequest.Part.DEMOS) && hasComponents && canRun();
        }
        log.count("demos", demos.size());
        if (!canRun()) {
            log.report(List.of(Diagnostic.warning(
                            "no-demos",
                            "Only a Vue or React library's demos are run, so the pages show only their source")
                    .at(demos.get(0).file(), demos.get(0).line())
                    .withHint("If the package is for one of them, list vue or react under its peerDependencies.")));
        }
        return canRun();
    }

    private boolean canRun() {
        return isForVue() || given.manifest().framework() == Framework.REACT;
    }

    /** The sources' tools do not count: a React library may have Vue for its docs site. */
    private boolean isForVue() {
        Manifest manifest = given.manifest();
        boolean needsVue = Stream.of("peerDependencies", "dependencies")
                .map(manifest::packages)
                .anyMatch(packages -> packages.containsKey("vue") || packages.containsKey("vue-demi"));
        return needsVue
                || (manifest.sectionOf("vue").isPresent()
                        && manifest.sectionOf("react").isEmpty());
    }

    /**
     * By path in the output tree.
     *
     * @param workspace one for the sources, not yet prepared
     * @param exports the names that the package's root exports
     */
    Map<String, String> run(Workspace workspace, Library library, Collection<String> exports) {
        GivenDemoPlan plan = new GivenDemoPlan(
                given, library, exports, !source.tree().files().isEmpty());
        DemoRules rules = library.demos();
        workspace.prepareStored(source, request.version(), plan.files(blobs), blobs);
        plan.sheet().ifPresent(sheet -> log.note("demos get the package's stylesheet " + sheet));
        return new DemoBuild(blobs, workspace, log)
                .compile(
                        request,
                        new Protocol.DemosInput(
                                DemoBuild.demosOf(request, blobs),
                                GivenDemoPlan.ROOT_ENTRY,
                                plan.ownModules(),
                                List.of(GivenDemoPlan.ROOT_ENTRY),
                                plan.sheet().map(sheet -> plan.folder() + "/" + sheet).stream()
                                        .toList(),
                                new Dependencies(library).runtime(),
                                rules.snippets(),
                                rules.setsLocale(),
                                rules.blockClass(),
                                rules.ownSite().sectionClass(),
                                plan.folder(),
                                new DemoSetups(source, library).read()),
                        "");
    }
}
