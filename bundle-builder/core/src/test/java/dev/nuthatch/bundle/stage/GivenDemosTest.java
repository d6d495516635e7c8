package dev.nuthatch.bundle.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.bundle.plan.GivenDemoPlan;
import dev.nuthatch.common.docs.Demo;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.given.GivenPackage;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.layout.GivenSources;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenDemosTest {
    private static final String DEMO = "src/components/button/demo/a.vue";

    private static TarFixture tarball(String fields) {
        return new TarFixture()
                .file("package/package.json", "{ \"name\": \"ui\", \"version\": \"1.0.0\", " + fields + " }")
                .file("package/dist/index.js", "import './own.css'; export const Button = { render: () => 'packed' };");
    }

    private static Built build(String script, TarFixture tarball) {
        return Built.of(LibraryFixture.withButton("ui")
                .with(DEMO, "<script setup>\n" + script + "\n</script><template><Shown /></template>")
                .with(GivenPackage.PATH, tarball.tgz()));
    }

    private static TarFixture forVue() {
        return tarball("""
                "peerDependencies": { "vue": "^3.5.0" },
                "exports": { ".": "./dist/index.js", "./extra": "./dist/more.js", "./style.css": "./dist/a/all.css" }""")
                .file("package/dist/more.js", "export default { render: () => 'from the subpath' };")
                .file("package/dist/own.css", ".imported { top: 0 }")
                .file("package/dist/a/all.css", ".stated { background: url(dot.png) }")
                .file("package/dist/a/dot.png", "png");
    }

    private static String demoFile(Built built, String name) {
        return new String(Built.BLOBS.get(built.output().hashOf("demos/" + name)), UTF_8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            import { Button as Shown } from 'ui'; ¦ packed
            import Shown from 'ui/extra';         ¦ from the subpath
            import Shown from '..';               ¦ packed
            """)
    void aDemoGetsThePackageAndNotTheSources(String script, String code) {
        Built built = build(script, forVue());

        assertThat(built.warnings()).noneMatch(warning -> warning.contains("demo"));
        assertThat(demoFile(built, "runtime.js")).contains(code);
        assertThat(demoFile(built, Demo.ofFile(DEMO).id() + ".js")).doesNotContain(code, "acme-button");
        assertThat(demoFile(built, "runtime.css")).contains(".stated", "data:image/png", ".imported");
    }

    @Test
    void aSubpathThatThePackageLacksBreaksOnlyItsDemo() {
        assertThat(build("import Shown from 'ui/button';", forVue()).warnings())
                .contains("broken-demo " + DEMO + ":2")
                .noneMatch(warning -> warning.startsWith("no-demos"));
    }

    @Test
    void aVuePackageWithNoSourcesGetsTheScriptForItsPlaygrounds() {
        Built built = Built.of(LibraryFixture.empty().with(GivenPackage.PATH, forVue().tgz()));

        assertThat(built.warnings()).isEmpty();
        assertThat(demoFile(built, "live.json")).contains("vue3");
        assertThat(demoFile(built, "runtime.js")).contains("nuthatchModules");
    }

    @Test
    void aLargePackagesPlaygroundsTakeItsBuildForScriptTags() {
        TarFixture large = tarball("""
                "peerDependencies": { "vue": "^3.5.0" }, "module": "dist/index.js", "unpkg": "dist/all.js\"""").file("package/dist/all.js", """
                        (function (make) { typeof exports === 'object' ? make(exports) : define.amd && define(make); })(
                          function (to) { to.Button = { render: () => 'for script tags' }; });
                        """);
        IntStream.range(0, 300).forEach(i -> large.file("package/dist/part-" + i + ".js", ""));

        assertThat(demoFile(Built.of(LibraryFixture.empty().with(GivenPackage.PATH, large.tgz())), "runtime.js"))
                .contains("for script tags")
                .doesNotContain("packed");
    }

    @Test
    void aReactPackagesDemosRunAgainstIt() {
        String demo = "docs/demos/a.tsx";
        Built built = Built.of(LibraryFixture.empty()
                .with("docs/button.md", "# Button\n\n<code src=\"./demos/a.tsx\"></code>\n")
                .with(demo, "import { Button } from 'ui';\nexport default () => <Button />;")
                .with(
                        GivenPackage.PATH,
                        tarball("""
                        "main": "dist/index.js", "peerDependencies": { "react": "^17.0.0" }""").file("package/dist/own.css", "").tgz()));

        assertThat(built.warnings()).noneMatch(warning -> warning.contains("demo"));
        assertThat(demoFile(built, "live.json")).contains("react");
        assertThat(demoFile(built, "runtime.js")).contains("packed");
        assertThat(demoFile(built, Demo.ofFile(demo).id() + ".js"))
                .contains("react/jsx-runtime")
                .doesNotContain("packed");
    }

    @Test
    void aLibraryThatIsNotForVueIsToldOnlyIfItHasDemos() {
        TarFixture plain = tarball("\"main\": \"dist/index.js\"");
        Built built = build("", plain);

        assertThat(built.warnings()).contains("no-demos " + DEMO + ":1");
        assertThat(built.output().under("demos")).isEmpty();
        assertThat(Built.of(LibraryFixture.empty().with(GivenPackage.PATH, plain.tgz()))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '£', textBlock = """
            "style": "./theme/a.css"                          ¦ theme/a.css dist/index.css         ¦ theme/a.css
            "exports": { "./css": { "default": "./a/b/c.css" } } ¦ a/b/c.css dist/index.css        ¦ a/b/c.css
            "style": "gone.css"                               ¦ dist/much-longer.css lib/style.css ¦ lib/style.css
            "main": "a.js"                                    ¦ dist/a.css dist/whole.css          ¦ dist/whole.css
            "main": "a.js"                                    ¦ src/style.css es/button/index.css  ¦
            """)
    void theStylesheetIsTheOneThatAnAppWouldImport(String fields, String sheets, String chosen) {
        TarFixture tarball = tarball(fields);
        Stream.of(sheets.split(" ")).forEach(sheet -> tarball.file("package/" + sheet, "/* " + sheet + " */"));
        GivenPackage given = GivenPackage.unpack(tarball.tgz());
        Library library = GivenSources.read(LibraryFixture.empty().source(), given.manifest());

        assertThat(new GivenDemoPlan(given, library, List.of()).sheet()).isEqualTo(Optional.ofNullable(chosen));
    }
}
