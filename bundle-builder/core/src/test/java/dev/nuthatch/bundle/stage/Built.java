package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.Severity;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.event.StageResult;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.docs.library.DocConverter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A library after both stages, built by one real worker that all tests share. */
record Built(StageResult result) {
    static final Path WORK =
            Path.of("target/test-work").resolve(UUID.randomUUID().toString());
    static final BlobStore BLOBS = BlobStore.scratch(WORK.resolve("blobs"));

    private static final BundleBuilder SHARED =
            new BundleBuilder(BLOBS, LibraryFixture.CACHE, WORK, NodeWorker.Limits.USUAL);

    static Built of(LibraryFixture library) {
        return by(SHARED, "shared", library);
    }

    static Built given(byte[] tarball) {
        return new Built(SHARED.read("shared", tarball));
    }

    static Built reread(Tree bundle) {
        return new Built(SHARED.reread("shared", bundle, null));
    }

    static Built by(BundleBuilder builder, String workspace, LibraryFixture library) {
        Tree source = library.store(BLOBS);
        StageResult docs = new DocConverter(BLOBS, WORK).convert(source);
        return new Built(
                docs.output() == null
                        ? docs
                        : builder.build(new BundleRequest(
                                workspace, "1.0.0", false, BundleRequest.Part.ALL, source, docs::output)));
    }

    Tree output() {
        assertThat(result.output())
                .as("the output, with %s", result.report().diagnostics())
                .isNotNull();
        return result.output();
    }

    String text(String pathInPackage) {
        return new String(BLOBS.get(output().hashOf("package/" + pathInPackage)), UTF_8);
    }

    Component component(String name) {
        return Arrays.stream(BLOBS.getJson(output().hashOf(BundleFiles.COMPONENTS), Component[].class))
                .filter(one -> one.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    LibraryApi api() {
        return LibraryApi.read(output(), BLOBS);
    }

    String fingerprint(String name) {
        return BLOBS.getJson(output().hashOf(BundleFiles.FINGERPRINTS), JsonNode.class)
                .path(name)
                .asText();
    }

    /** The CSS that an app gets by importing a component's style entry. */
    String stylesOf(String folder) {
        return Pattern.compile("\"\\.\\./\\.\\./(.*)\"")
                .matcher(text("dist/esm/" + folder + "/style.mjs"))
                .results()
                .map(sheet -> text("dist/" + sheet.group(1)).strip())
                .collect(Collectors.joining());
    }

    /** Each warning of a build that succeeded, as its code, file and line. */
    List<String> warnings() {
        output();
        return result.report().diagnostics().stream()
                .map(found -> found.code() + " " + found.file() + ":" + found.line())
                .toList();
    }

    /** The one error, which must have a hint, as its code, file and line. */
    String error() {
        assertThat(result.output()).isNull();
        List<Diagnostic> errors = result.report().diagnostics().stream()
                .filter(found -> found.severity() == Severity.ERROR)
                .toList();
        assertThat(errors).hasSize(1);
        assertThat(errors.get(0).hint()).isNotBlank();
        assertThat(errors.get(0).message()).doesNotContain("workspaces/");
        return errors.get(0).code() + " " + errors.get(0).file() + ":"
                + errors.get(0).line();
    }
}
