package dev.nuthatch.registry.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.event.Event;
import dev.nuthatch.common.event.StageReport;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.event.Topics;
import dev.nuthatch.registry.build.BuildRow;
import dev.nuthatch.registry.build.Origin;
import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A library whose builds a test takes through their stages. Its npm package has the library's name. */
public record TestLibrary(Registry registry, String name) {
    /** Starts a build of an upload, as a release or as {@code preview-<branch>}, and gives its number. */
    public int start(String version) {
        StageResult source = passed(Tree.of(Map.of("package.json", registry.blobs.put(name.getBytes(UTF_8)))));
        return locked(library ->
                registry.pipeline.start(library, BuildRow.of(Origin.UPLOAD, new VersionName(version)), source));
    }

    /** Runs a step that needs the library's lock. */
    public <T> T locked(Function<LibraryRow, T> step) {
        T result = QuarkusTransaction.requiringNew()
                .call(() -> step.apply(registry.libraries.lock(name).orElseThrow()));
        registry.signal.moved();
        return result;
    }

    /** Waits for the request to doc-converter. */
    public Event.DocChange docsRequest(int build) {
        return registry.workers.awaitSent(Topics.DOC_CHANGE, name, build, Event.DocChange.class, 1);
    }

    /** Waits for the request to bundle-builder. */
    public Event.Release bundleRequest(int build) {
        return registry.workers.awaitSent(Topics.RELEASE, name, build, Event.Release.class, 1);
    }

    /** Answers as doc-converter does. The docs have no pages. */
    public void convert(int build) {
        answer(Topics.DOCS_CONVERTED, docsRequest(build).build(), passed(Tree.of(Map.of())));
    }

    /** Answers as bundle-builder does. */
    public void bundle(int build, Bundle bundle) {
        answer(
                Topics.BUNDLE_BUILT,
                build,
                passed(bundle.store(registry.blobs, name, bundleRequest(build).version())));
    }

    /** Sends an answer whether or not it was asked for. */
    public void answer(String topic, int build, StageResult result) {
        registry.workers.answer(topic, Event.StageDone.answering(Event.Cancel.of(name, build), result, registry.blobs));
    }

    /** Takes a new build through both stages. It must succeed. */
    public void publish(String version, Bundle bundle) {
        int build = start(version);
        convert(build);
        bundle(build, bundle);
        assertThat(status(build)).isEqualTo("succeeded");
    }

    public String api(String path) {
        return "/api/v1/libraries/" + name + path;
    }

    /** What the admin gets at a path below the library's. */
    public JsonNode json(String path) {
        return registry.admin("GET", api(path), Map.of());
    }

    public String status(int build) {
        return json("/builds/" + build).path("status").asText();
    }

    /** The codes of a build's diagnostics. */
    public List<String> codes(int build) {
        return json("/builds/" + build).path("diagnostics").findValuesAsText("code");
    }

    /** The versions that npm is offered. */
    public List<String> packages() {
        return json("").path("packageName").isTextual()
                ? registry.admin("GET", "/npm/" + name, Map.of())
                        .path("versions")
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .toList()
                : List.of();
    }

    private static StageResult passed(Tree output) {
        return new StageResult(output, StageReport.EMPTY);
    }
}
