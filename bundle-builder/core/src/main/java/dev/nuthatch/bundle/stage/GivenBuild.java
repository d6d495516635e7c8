package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Outlines;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.text.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The output for a package that its authors built: the package as it is, and its records. */
record GivenBuild(UnpackedPackage unpacked, String tarballHash, Workspace workspace, StageLog log) {
    /**
     * By path in the output tree.
     *
     * @param documented the components of the sources that came with the package, if any did
     */
    Map<String, String> run(DocumentedApi docs, List<ComponentSource> documented) {
        BlobStore blobs = unpacked.blobs();
        ApiFacts facts = facts(unpacked, workspace, log);
        ComponentRecords records = new ComponentRecords(
                Outlines.ofGiven(facts, unpacked.given().files(), documented),
                facts,
                unpacked.sheets(),
                docs,
                unpacked.webTypes(log),
                blobs);
        records.all().forEach(record -> log.report(records.drift(record, Map::of)));
        log.count("components", records.all().size());
        log.resolved(workspace.installedVersions());

        Map<String, String> output = records.files();
        output.put(BundleFiles.FINGERPRINTS, blobs.putJson(fingerprints(facts, records)));
        output.put(BundleFiles.EXPORTS, blobs.putJson(facts.names()));
        output.put(BundleFiles.TARBALL, tarballHash);
        unpacked.files().files().forEach((path, hash) -> output.put(BundleFiles.PACKAGE + "/" + path, hash));
        return output;
    }

    /** With no sources to go by, a component changes when its compiled code or its signature does. */
    static Map<String, String> fingerprints(ApiFacts facts, ComponentRecords records) {
        Map<String, String> fingerprints = new HashMap<>();
        for (Component record : records.all()) {
            String code = requireNonNull(facts.components().get(record.name())).code();
            fingerprints.put(record.name(), Hashes.ofValues(code, requireNonNull(record.signature())));
        }
        return fingerprints;
    }

    /** Finds the components among the exports. A package whose only component is its default export gives that its own name. */
    static ApiFacts facts(UnpackedPackage unpacked, Workspace workspace, StageLog log) {
        ApiFacts facts = unpacked.read(workspace, null, log);
        String name = Names.pascal(unpacked.given().manifest().shortName());
        Map<String, ApiFacts.OfComponent> components = new HashMap<>();
        facts.components()
                .forEach((export, component) -> components.put(
                        Component.exportOf(export).equals(Export.DEFAULT)
                                ? name + export.substring(Export.DEFAULT.length())
                                : export,
                        component));
        return new ApiFacts(components, facts.exports(), facts.names(), facts.untypedImports(), facts.traits());
    }
}
