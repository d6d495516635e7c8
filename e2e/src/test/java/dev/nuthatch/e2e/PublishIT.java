package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;

/** {@code nuthatch publish}. */
@ResourceLock(Instance.SHARED)
class PublishIT {
    private static final Instance NUTHATCH = Instance.shared();
    private static final String LOGO = "<svg xmlns=\"http://www.w3.org/2000/svg\" id=\"from-lfs\"/>";

    private static Run publish(Path folder, String library, String... options) {
        return Run.in(
                folder,
                Stream.concat(
                                Stream.of(
                                        Run.NUTHATCH,
                                        "publish",
                                        "--library",
                                        library,
                                        "--url",
                                        NUTHATCH.url(),
                                        "--token",
                                        NUTHATCH.token()),
                                Stream.of(options))
                        .toArray(String[]::new));
    }

    /** Git LFS is a filter that swaps a pointer for its content at checkout. One stands in for it, so that none need be installed. */
    @Test
    void aShallowCloneIsReleasedWithItsLfsContentItsSubmoduleAndAGeneratedFile() throws IOException {
        Author badge = new Author(
                NUTHATCH,
                "badge",
                LibraryFixture.empty()
                        .with("index.ts", "export { default } from './Main.vue';")
                        .with(
                                "Main.vue",
                                "<script setup>import { text } from '../../made';</script><template><b>{{ text }}</b></template>"));
        Author author = new Author(NUTHATCH, "from-ci");

        author.files
                .with(".gitignore", "src/made.ts")
                .with(".gitattributes", "*.svg filter=lfs")
                .with(
                        "src/components/button/logo.svg",
                        "version https://lfs.test/spec/v1\noid sha256:" + Hashes.of(LOGO.getBytes(UTF_8)) + "\nsize "
                                + LOGO.length() + "\n")
                .edit(Author.BUTTON_PAGE, "Starts an action.", "![Logo](./logo.svg)");
        author.commit()
                .git(
                        "-c",
                        "protocol.file.allow=always",
                        "submodule",
                        "add",
                        badge.folder.toString(),
                        "src/components/badge")
                .ok();
        author.git("commit", "--message", "Add a submodule").ok();
        Path clone = Run.folder("shallow");
        Run.in(
                        clone,
                        "git",
                        "-c",
                        "filter.lfs.smudge=cat >/dev/null; printf '%%s' '" + LOGO + "'",
                        "clone",
                        "--depth=1",
                        author.folder.toUri().toString(),
                        ".")
                .ok();
        assertThat(clone.resolve(".git/shallow")).exists();
        Files.writeString(clone.resolve("src/made.ts"), "export const text = 'generated';");

        assertThat(publish(clone, "from-ci").failed(1)).contains("submodule-missing", "git submodule update");
        Run.in(clone, "git", "-c", "protocol.file.allow=always", "submodule", "update", "--init")
                .ok();
        assertThat(publish(clone, "from-ci").failed(1)).contains("../../made", "Build 1 failed");
        assertThat(publish(clone, "from-ci", "--include", "src/made.*").ok())
                .contains("Build 2 succeeded", "2 components", "npm install @acme/from-ci@1.0.0");

        assertThat(NUTHATCH.column(author.api("/versions/1.0.0/components"), "name"))
                .containsExactlyInAnyOrder("Badge", "Button");
        String image = Jsoup.parse(NUTHATCH.text(author.page("1.0.0")))
                .select("article img")
                .attr("src");
        assertThat(NUTHATCH.text(URI.create(author.page("1.0.0")).resolve(image).toString()))
                .isEqualTo(LOGO);
        assertThat(NUTHATCH.json(author.api("/versions/1.0.0")).path("commit").asText())
                .isEqualTo(author.git("rev-parse", "HEAD").ok().strip());

        assertThat(publish(clone, "from-ci", "--include", "src/made.*").failed(1))
                .contains("cannot publish over");
        assertThat(author.push("HEAD:refs/tags/v1.0.0").failed(1)).contains("already released");
        publish(clone, "from-ci", "--include", "src/made.*", "--branch", "fix/按钮 1")
                .failed(1);
        publish(clone, "from-ci", "--include", "src/made.*", "--branch", "fix/a+b")
                .ok();
        assertThat(author.npmVersion("preview-fix-a-b")).endsWith("-preview-fix-a-b.3");
    }

    @Test
    void aGivenPackageIsServedAsItIsBesidePagesFromTheSources() throws IOException {
        byte[] tarball = PackageFixture.chip("@acme/own-build", "3.1.0", "label");
        Path folder = LibraryFixture.named("@acme/own-build")
                .with("docs/start.md", "# Start\n\nWritten beside the sources.\n")
                .with("own.tgz", tarball)
                .with("cut.tgz", Arrays.copyOf(tarball, 99))
                .writeTo(Run.folder("own-build"));
        assertThat(publish(folder, "own-build", "--package", "cut.tgz").failed(1))
                .contains("cut short");
        assertThat(publish(folder, "own-build", "--package", "own.tgz").ok())
                .contains("Build 1 succeeded", "1 component");

        assertThat(NUTHATCH.get("/npm/@acme/own-build/-/own-build-3.1.0.tgz").body())
                .isEqualTo(tarball);
        assertThat(NUTHATCH.text("/docs/own-build/3.1.0/en-US/start")).contains("Written beside the sources.");
        assertThat(NUTHATCH.audited("own-build", "upload")).containsExactly("admin: 3.1.0, as build 1");

        assertThat(publish(folder, "own-build", "--package", "own.tgz", "--branch", "main")
                        .ok())
                .contains("keeps its own inside");
        String preview = NUTHATCH.json("/npm/@acme/own-build/preview-main")
                .path("version")
                .asText();
        assertThat(NUTHATCH.get("/npm/@acme/own-build/-/own-build-" + preview + ".tgz")
                        .body())
                .isEqualTo(tarball);
    }
}
