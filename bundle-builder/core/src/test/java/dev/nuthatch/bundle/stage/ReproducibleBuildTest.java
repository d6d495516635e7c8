package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.nio.charset.Charset;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReproducibleBuildTest {
    private static LibraryFixture library() {
        return LibraryFixture.withButton("ui")
                .with("src/types.ts", "export interface Props { tone?: string }\n")
                .with("src/_vars.scss", "$gap: 1px;\n")
                .with("src/label.ts", "export const label = `标签\n一`;\n")
                .with("src/components/tag/style.scss", "@use '../../vars';\n.tag { top: vars.$gap }\n")
                .component(
                        "tag",
                        "<script setup lang=\"ts\">\nimport type { Props } from '../../types';\nimport { label } from '@/label';\ndefineProps<Props>();\n</script>\n<template><b>{{ label }}</b></template>\n");
    }

    private static Tree cold(LibraryFixture library) {
        try (BundleBuilder builder =
                new BundleBuilder(Built.BLOBS, LibraryFixture.CACHE, Built.WORK, NodeWorker.Limits.USUAL)) {
            return Built.by(builder, UUID.randomUUID().toString(), library).output();
        }
    }

    @Test
    void aWarmWorkerGivesTheBytesOfAColdOneInAnotherFolderAfterSharedFilesChange() {
        LibraryFixture library = library();
        Tree before = Built.of(library).output();
        library.edit("src/types.ts", "tone?: string", "closable?: boolean")
                .edit("src/_vars.scss", "1px", "2px")
                .without("src/components/button");
        Built warm = Built.of(library);

        assertThat(warm.output()).isEqualTo(cold(library)).isNotEqualTo(before);
        assertThat(warm.text("dist/esm/src/components/tag/Main.vue.mjs")).contains("closable");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\ufeff", "UTF-16LE,\ufeff", "GB18030,''"})
    void filesSavedOnWindowsGiveTheSameOutput(String charset, String mark) {
        LibraryFixture resaved =
                library().resaved(text -> (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));

        assertThat(Built.of(resaved).output()).isEqualTo(Built.of(library()).output());
    }

    @Test
    void aFingerprintFollowsAComponentsOwnCodeAndTheModulesThatItUses() {
        Built before = Built.of(library());
        Built after = Built.of(
                library().edit("src/label.ts", "一", "二").edit("src/components/button/README.md", "Starts", "Begins"));

        assertThat(after.fingerprint("Tag")).isNotEqualTo(before.fingerprint("Tag"));
        assertThat(after.fingerprint("Button")).isEqualTo(before.fingerprint("Button"));
    }

    @Test
    void aDevelopmentDependencyIsInstalledOnlyIfImportedAndIsThenCopiedIn() {
        Built built = Built.of(
                library()
                        .with("src/label.ts", "export { default as label } from 'is-number';")
                        .edit(
                                "package.json",
                                "\"peerD",
                                "\"devDependencies\": { \"is-number\": \"7.0.0\", \"unused-tool\": \"workspace:*\" },\n\"peerD"));

        assertThat(built.text("dist/esm/vendor/is-number/index.mjs")).contains("isFinite");
        assertThat(built.text("package.json")).doesNotContain("\"is-number\"");
    }
}
