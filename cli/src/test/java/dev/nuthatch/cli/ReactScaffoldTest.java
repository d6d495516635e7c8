package dev.nuthatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.library.ComponentSource;
import dev.nuthatch.common.library.Framework;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.layout.Layouts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReactScaffoldTest {
    private static final String MANIFEST = "{ \"name\": \"ui\", \"peerDependencies\": { \"react\": \"^18.0.0\" } }";
    private static final String TAG = "export default function Tag() { return <b className='zed-tag' />; }";

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private int run(String... words) {
        return Nuthatch.run(new PrintWriter(output), new PrintWriter(output), words);
    }

    private Library withRate() throws IOException {
        assertThat(run("add", "rate", "--yes", "--dir", folder.toString()))
                .as(output::toString)
                .isZero();
        return Layouts.read(LibraryFixture.from(folder).source());
    }

    @Test
    void aNewLibraryIsReactsAndTakesMoreComponents() throws IOException {
        assertThat(run("init", folder.toString(), "--name", "@acme/ui", "--framework", "react"))
                .isZero();

        Library library = withRate();

        assertThat(library.manifest().framework()).isEqualTo(Framework.REACT);
        assertThat(library.components()).extracting(ComponentSource::name).containsExactly("Label", "Rate");
        assertThat(folder.resolve("library.d.ts"))
                .content()
                .contains("default as Rate")
                .doesNotContain("vue");
        assertThat(folder.resolve("src/components/rate/demo/basic.tsx"))
                .content()
                .contains("{ Rate } from '@acme/ui'");
        assertThat(folder.resolve("src/components/rate/style.css")).content().contains(".dark .acme-rate");
        assertThat(run("add", "other", "--kind", "sfc", "--yes", "--dir", folder.toString()))
                .isEqualTo(2);
        assertThat(output.toString()).contains("This is a React library");
    }

    @Test
    void aGeneralLibraryGetsItsOwnPrefixAndAdvice() throws IOException {
        LibraryFixture.empty()
                .with("package.json", MANIFEST)
                .with("src/index.ts", "export { default as Tag } from './components/Tag';")
                .with("src/components/Tag.tsx", TAG)
                .writeTo(folder);

        withRate();

        assertThat(folder.resolve("src/components/rate/Rate.tsx")).content().contains("'zed-rate'");
        assertThat(output.toString()).contains("Export it", "src/index.ts");
    }

    @Test
    void nutUiGetsItsOwnFilesAndARowInItsList() throws IOException {
        LibraryFixture.empty()
                .with("package.json", MANIFEST)
                .with(
                        "src/config.json",
                        "{\"nav\": [{\"name\": \"a\", \"packages\": [{\"name\": \"Tag\", \"show\": true}]}]}")
                .with("src/packages/tag/index.ts", "export { default } from './tag';")
                .with("src/packages/tag/tag.tsx", TAG)
                .with("src/packages/tag/doc.md", "# Tag")
                .writeTo(folder);

        assertThat(withRate().components()).extracting(ComponentSource::name).containsExactlyInAnyOrder("Tag", "Rate");

        Path rate = folder.resolve("src/packages/rate");
        assertThat(rate.resolve("doc.md")).content().contains("<CodeBlock src='h5/demo1.tsx'>");
        assertThat(rate.resolve("demo.tsx")).content().contains("./demos/h5/demo1");
        assertThat(rate.resolve("demos/h5/demo1.tsx")).exists();
        assertThat(rate.resolve("rate.scss")).content().contains(".zed-rate");
        assertThat(folder.resolve("src/config.json")).content().doesNotContain("setup");
    }
}
