package dev.nuthatch.bundle.stage;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Drift;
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
        ApiFacts facts = named(unpacked.read(workspace, null, log));
        ComponentRecords records = new ComponentRecords(
                Outlines.ofGiven(facts, unpacked.given().files(), documented),
                facts,
                unpacked.sheets(),
                docs,
                unpacked.webTypes(log),
                blobs);
        Map<String, String> fingerprints = new HashMap<>();
        for (Component record : records.all()) {
            String code = requireNonNull(facts.components().get(record.name())).code();
            fingerprints.put(record.name(), Hashes.ofValues(code, requireNonNull(record.signature())));
            log.report(Drift.of(docs, record, Map::of));
        }
        log.count("components", records.all().size());
        log.resolved(workspace.installedVersions());

        Map<String, String> output = records.files();
        output.put(BundleFiles.FINGERPRINTS, blobs.putJson(fingerprints));
        output.put(BundleFiles.EXPORTS, blobs.putJson(facts.names()));
        output.put(BundleFiles.TARBALL, tarballHash);
        unpacked.files().files().forEach((path, hash) -> output.put(BundleFiles.PACKAGE + "/" + path, hash));
        return output;
    }

    /** A package whose only component is its default export gives that its own name. */
    private ApiFacts named(ApiFacts facts) {
        ApiFacts.OfComponent only = facts.components().get(Export.DEFAULT);
        return only == null
                ? facts
                : new ApiFacts(
                        Map.of(Names.pascal(unpacked.given().manifest().shortName()), only),
                        facts.exports(),
                        facts.names(),
                        facts.untypedImports());
    }
}
