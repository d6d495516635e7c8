package dev.nuthatch.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.Mutator;
import dev.nuthatch.common.json.JsonFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddCommandTest {
    private static final String CONFIG = "src/config.json";
    private static final String NUTUI_2 =
            "{\n  \"sorts\": [\"a\"],\n  \"packages\": [{ \"name\": \"Tag\", \"sort\": \"0\" }]\n}";
    private static final String NUTUI_4 =
            "{\"nav\": [{\"name\": \"a\", \"packages\": [\n\t{\"name\":\"Tag\",\"setup\":true}]}, {\"packages\": []}]}";
    private static final String ENTRY = "// const packages = {\nconst packages={ Tag };\n";

    @TempDir
    Path folder;

    private final StringWriter output = new StringWriter();

    private int add(String config, String entry) throws IOException {
        output.getBuffer().setLength(0);
        LibraryFixture.named("ui")
                .with(CONFIG, config)
                .with("src/nutui.js", entry)
                .with("src/packages/tag/index.js", "")
                .with("src/packages/__VUE/tag/index.ts", "")
                .writeTo(folder);
        return addRate(folder);
    }

    private int addRate(Path from) {
        return Nuthatch.run(
                new PrintWriter(output), new PrintWriter(output), "add", "rate", "--yes", "--dir", from.toString());
    }

    @Test
    void fromASubfolderOfAGeneralLibraryItAddsBesideTheOtherComponents() throws IOException {
        LibraryFixture.named("ui")
                .with("src/index.ts", "export { default as Tag } from './components/Tag.vue';")
                .with("src/components/Tag.vue", "<template><b /></template>")
                .writeTo(folder);

        assertThat(addRate(folder.resolve("src/components"))).isZero();

        assertThat(folder.resolve("src/components/rate/Rate.vue")).exists();
        assertThat(output.toString()).contains("Export it, and import its sheet, in src/index.ts");
    }

    @Test
    void aVarletLibraryGetsItsOwnFileNames() throws IOException {
        LibraryFixture.named("ui")
                .with("varlet.config.mjs", "export default {};")
                .with("src/tag/index.ts", "export { default } from './Tag.vue';")
                .with("src/tag/Tag.vue", "<template><b /></template>")
                .writeTo(folder);

        assertThat(addRate(folder)).isZero();

        assertThat(folder.resolve("src/rate/Rate.vue")).exists();
        assertThat(folder.resolve("src/rate/example/index.vue")).exists();
    }

    @Test
    void theEntryOfNutUi2IsEditedByItsSyntax() throws IOException {
        assertThat(add(NUTUI_2, ENTRY)).isZero();

        assertThat(folder.resolve("src/nutui.js")).hasContent("""
                // const packages = {
                import Rate from './packages/rate/index.js';
                import './packages/rate/rate.scss';

                const packages={
                  Rate, Tag };
                """);
    }

    @Test
    void anEntryWithNoListIsLeftToTheUser() throws IOException {
        assertThat(add(NUTUI_2, "export default {};")).isZero();

        assertThat(output.toString()).contains("Import and install Rate there yourself");
    }

    @Test
    void aDamagedLibraryGetsTheComponentOrAMessage() {
        Mutator.fuzz(60, List.of("\"packages\": [],", "\"nav\": 1,", "packages", " = "), mutator -> {
            String config = mutator.pick(List.of(NUTUI_2, NUTUI_4));
            int status = switch (mutator.below(3)) {
                case 0 -> add(mutator.mutate(config), ENTRY);
                case 1 -> add(mutator.mutateJson(config), ENTRY);
                default -> add(NUTUI_2, mutator.mutate(ENTRY));
            };

            assertThat(output.toString()).isNotBlank().doesNotContain("\tat ", "Exception");
            if (status == 0 && output.toString().contains("changed " + CONFIG)) {
                String text = Files.readString(folder.resolve(CONFIG)).replace("\ufeff", "");
                assertThatCode(() -> JsonFile.parse(CONFIG, text)).doesNotThrowAnyException();
                assertThat(text).contains("\"Rate\"");
            }
        });
    }
}
