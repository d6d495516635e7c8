package dev.nuthatch.registry.harness;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.fixture.TarFixture;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A small result of bundle-builder, made by hand. */
public final class Bundle {
    private final List<Component> components = new ArrayList<>();
    private final Map<String, String> fingerprints = new TreeMap<>();

    /** Each is a component's name and then its props, such as {@code "Button size tone"}. */
    public static Bundle of(String... components) {
        Bundle bundle = new Bundle();
        for (String written : components) {
            String[] words = written.split(" ", -1);
            String tag = words[0].toLowerCase(Locale.ROOT);
            List<Component.Prop> props = Stream.of(words)
                    .skip(1)
                    .map(name -> new Component.Prop(name, "string", List.of(), null, false, null, null, false))
                    .toList();
            bundle.components.add(new Component(
                    words[0],
                    tag,
                    tag,
                    words[0],
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    List.of(),
                    List.of(),
                    props,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    Component.Size.NONE,
                    List.of()));
            bundle.fingerprints.put(words[0], Hashes.ofValues(written));
        }
        return bundle;
    }

    /** Changes a component's code and not its API. */
    public Bundle edited(String component) {
        fingerprints.compute(component, (name, before) -> Hashes.ofValues(before, "edited"));
        return this;
    }

    Tree store(BlobStore blobs, String packageName, String version) {
        return Tree.of(Map.of(
                BundleFiles.TARBALL,
                blobs.put(TarFixture.of(packageName, version).tgz()),
                BundleFiles.PACKAGE + "/package.json",
                blobs.putJson(Map.of("name", packageName, "version", version)),
                BundleFiles.COMPONENTS,
                blobs.putJson(components),
                BundleFiles.FINGERPRINTS,
                blobs.putJson(fingerprints)));
    }
}
