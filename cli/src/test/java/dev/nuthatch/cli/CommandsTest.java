package dev.nuthatch.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class CommandsTest {
    private final StringWriter output = new StringWriter();

    private int run(String... arguments) {
        return Nuthatch.run(new PrintWriter(output), new PrintWriter(output), arguments);
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(CommandsTest::withSubcommands));
    }

    static Stream<String> commands() {
        return withSubcommands(new CommandLine(Nuthatch.class))
                .map(command -> command.getCommandSpec().qualifiedName());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExampleOfItself(String command) {
        assertThat(run((command + " --help").substring("nuthatch ".length()).split(" ", -1)))
                .isZero();
        assertThat(output.toString()).contains("Example: " + command);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "nonsense",
                "build",
                "build nowhere --out x",
                "build --out x --only docs",
                "build --out x --package nowhere.tgz",
                "convert nowhere.md",
                "convert .",
                "publish",
                "publish --library ui --package nowhere.tgz",
                "publish --library ui --branch=",
                "import",
                "import ../ui@1",
                "usage",
                "usage nowhere --app shop",
                "usage --app <b>",
                "usage --app shop --package-version ^1.0.0",
                "usage --app shop --remove",
                "up --port 70000",
                "dev --port -1",
                "add 按钮 --yes",
                "add --yes",
                "init x --name Bad",
                "check --allow all",
                "library",
                "library set a --private --public",
                "token revoke a b"
            })
    void badUsageExitsWith2AndNoStackTrace(String arguments) {
        assertThat(run(arguments.isEmpty() ? new String[0] : arguments.split(" ", -1)))
                .isEqualTo(2);
        assertThat(output.toString()).isNotBlank().doesNotContain("\tat ");
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                Arguments.of("UTF-8", "\n", "  ", ""),
                Arguments.of("UTF-8", "\r\n", "\t", "\ufeff"),
                Arguments.of("UTF-16LE", "\r\n", "    ", "\ufeff"),
                Arguments.of("GB18030", "\n", "  ", ""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void addKeepsTheFormOfConfigJson(String charset, String lineEnd, String indent, String mark, @TempDir Path folder)
            throws IOException {
        String before = "{\n>\"nav\":  [{ \"name\": \"基础组件\", \"packages\": [\n>>{\n>>>\"name\": \"Tag\"\n>>}";
        String added =
                ",\n>>{\n>>>\"version\": \"1.0.0\",\n>>>\"name\": \"Rate\",\n>>>\"cName\": \"评分\",\n>>>\"desc\": \"\",\n>>>\"type\": \"component\",\n>>>\"show\": true,\n>>>\"taro\": false,\n>>>\"author\": \"\"\n>>}";
        String after = "\n>] }]\n}";
        Function<String, byte[]> saved =
                text -> (mark + text.replace(">", indent).replace("\n", lineEnd)).getBytes(Charset.forName(charset));
        LibraryFixture.named("ui")
                .with("src/config.json", saved.apply(before + after))
                .with("src/packages/__VUE/tag/index.vue", "<template><b /></template>")
                .writeTo(folder);

        assertThat(run("add", "rate", "--title", "评分", "--category", "none", "--yes", "--dir", folder.toString()))
                .isEqualTo(1);
        assertThat(run("add", "rate", "--title", "评分", "--yes", "--dir", folder.toString()))
                .as("%s", output)
                .isZero();

        assertThat(folder.resolve("src/config.json")).hasBinaryContent(saved.apply(before + added + after));
    }
}
