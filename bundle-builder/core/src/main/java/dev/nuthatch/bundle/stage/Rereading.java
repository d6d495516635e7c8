package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.bundle.record.ComponentRecords;
import dev.nuthatch.bundle.record.DocumentedApi;
import dev.nuthatch.bundle.record.Notes;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.event.StageLog;
import dev.nuthatch.common.library.Export;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Makes the records of a release again, from the package that an earlier Nuthatch built. All else stays as it is. */
record Rereading(Tree bundle, UnpackedPackage unpacked, Workspace workspace, StageLog log) {
    /** A line of {@code GlobalComponents}, which names the module that defines each tag. */
    private static final Pattern TAG =
            Pattern.compile("\"(\\w+)\": \\(typeof import\\(\"\\./([^\"]+)\\.mjs\"\\)\\)\\[\"(\\w+)\"]");

    Tree run(DocumentedApi docs) {
        BlobStore blobs = unpacked.blobs();
        List<Component> earlier = List.of(blobs.getJson(bundle.hashOf(BundleFiles.COMPONENTS), Component[].class));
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

        Map<String, String> output = new HashMap<>(bundle.files());
        output.putAll(new ComponentRecords(
                        earlier,
                        unpacked.read(workspace, definitions, log),
                        unpacked.given().files().keySet().stream()
                                .filter(path -> path.startsWith("dist/css/"))
                                .map(this::text)
                                .toList(),
                        docs,
                        Notes.ofRecords(earlier),
                        blobs)
                .files());
        return Tree.of(output);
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
