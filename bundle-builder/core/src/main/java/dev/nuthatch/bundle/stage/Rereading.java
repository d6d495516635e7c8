package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Notes;
import dev.nuthatch.bundle.record.Outlines;
import dev.nuthatch.bundle.record.Parts;
import dev.nuthatch.bundle.toolchain.ApiFacts;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Makes the records of a release again, from the package that an earlier Nuthatch built or was given. All else stays as it is. */
record Rereading(Tree bundle, UnpackedPackage unpacked, Workspace workspace, StageLog log) {
    /** A line of {@code GlobalComponents}, which names the module that defines each tag. */
    private static final Pattern TAG =
            Pattern.compile("\"(\\w+)\": \\(typeof import\\(\"\\./([^\"]+)\\.mjs\"\\)\\)\\[\"(\\w+)\"]");

    /** What an earlier reader wrote under names that today's does not use. */
    private static final Pattern OLD_FILE = Pattern.compile("declared-\\d+\\.json\\.gz");

    Tree run(DocumentedApi docs) {
        BlobStore blobs = unpacked.blobs();
        List<Component> earlier = List.of(blobs.getJson(bundle.hashOf(BundleFiles.COMPONENTS), Component[].class));
        Map<String, String> output = new HashMap<>(bundle.files());
        output.keySet().removeIf(path -> OLD_FILE.matcher(path).matches());
        output.putAll(isBuiltHere() ? ofBuilt(earlier, docs) : ofGiven(earlier, docs));
        return Tree.of(output);
    }

    /** Every package that Nuthatch builds has these. */
    private boolean isBuiltHere() {
        return unpacked.given().files().keySet().containsAll(List.of("dist/esm/index.mjs", "dist/cjs/index.cjs"));
    }

    private Map<String, String> ofBuilt(List<Component> earlier, DocumentedApi docs) {
        BlobStore blobs = unpacked.blobs();
        List<Component> exported = earlier.stream()
                .filter(record -> !Component.isPart(record.name()))
                .toList();
        ComponentRecords records = new ComponentRecords(
                exported,
                unpacked.read(workspace, definitionsOf(exported), log),
                unpacked.given().files().keySet().stream()
                        .filter(path -> path.startsWith("dist/css/"))
                        .map(this::text)
                        .toList(),
                docs,
                Notes.ofRecords(earlier),
                blobs);
        Map<String, String> ofSources =
                Json.texts(blobs.getJson(bundle.hashOf(BundleFiles.FINGERPRINTS), JsonNode.class));
        Map<String, String> files = records.files();
        files.put(BundleFiles.FINGERPRINTS, blobs.putJson(Parts.withFingerprints(ofSources, records.all())));
        return files;
    }

    /** Its components are found anew. Those that were found before keep their folders and categories. */
    private Map<String, String> ofGiven(List<Component> earlier, DocumentedApi docs) {
        ApiFacts facts = GivenBuild.facts(unpacked, workspace, log);
        List<ComponentSource> documented = earlier.stream()
                .filter(record -> !Component.isPart(record.name()))
                .map(record -> new ComponentSource(
                        record.name(),
                        record.folder(),
                        Export.defaultOf(""),
                        Export.defaultOf(""),
                        null,
                        null,
                        List.of(),
                        true,
                        new ComponentSource.Declared(record.declaredVersion(), record.author(), record.category())))
                .toList();
        ComponentRecords records = new ComponentRecords(
                Outlines.ofGiven(facts, unpacked.given().files(), documented),
                facts,
                unpacked.sheets(),
                docs,
                unpacked.webTypes(log),
                unpacked.blobs());
        Map<String, String> files = records.files();
        files.put(BundleFiles.FINGERPRINTS, unpacked.blobs().putJson(GivenBuild.fingerprints(facts, records)));
        return files;
    }

    private Map<String, Export> definitionsOf(List<Component> earlier) {
        Map<String, Export> tags = new HashMap<>();
        TAG.matcher(text("dist/esm/index.d.mts"))
                .results()
                .forEach(tag -> tags.put(tag.group(1), new Export("dist/esm/" + tag.group(2), tag.group(3))));
        Map<String, Export> definitions = new TreeMap<>();
        for (Component record : earlier) {
            Optional<Export> defined =
                    tags.isEmpty() ? singleFile(record) : Optional.ofNullable(tags.get(Names.pascal(record.tag())));
            definitions.put(record.name(), defined.orElse(new Export("dist/esm/index", record.name())));
        }
        return definitions;
    }

    /** Hand-written declarations list no tags, and the export may be a function that only opens the component. */
    private Optional<Export> singleFile(Component record) {
        String end = "/%1$s/%1$s.vue.mjs".formatted(record.folder());
        return unpacked.given().files().keySet().stream()
                .filter(path -> path.startsWith("dist/esm/") && path.endsWith(end))
                .findFirst()
                .map(path -> Export.defaultOf(TreePaths.withoutExtension(path)));
    }

    private String text(String path) {
        return new String(unpacked.given().files().getOrDefault(path, new byte[0]), UTF_8);
    }
}
