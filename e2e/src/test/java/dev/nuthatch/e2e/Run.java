package dev.nuthatch.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A program that a test ran, with its output and its errors together. */
record Run(int exitCode, String output) {
    static final Path SCRATCH = scratch();
    static final String NODE =
            LibraryFixture.CHECKOUT.resolve("node_modules/.bin/node").toString();
    static final String NUTHATCH =
            LibraryFixture.CHECKOUT.resolve("cli/target/nuthatch/bin/nuthatch").toString();

    private static String browser;

    /** Outside the checkout, whose node_modules would otherwise serve the apps that tests make. */
    private static Path scratch() {
        try {
            Path folder = Files.createTempDirectory("nuthatch e2e 测试");
            Files.writeString(
                    folder.resolve("gitconfig"),
                    "[user]\nname = Test\nemail = test@localhost\n[init]\ndefaultBranch = main\n");
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The command of the archive, installed away from the checkout. */
    static synchronized String unpackedArchive() {
        Path home = SCRATCH.resolve("安装 到");
        if (home.toFile().mkdir()) {
            File[] archives = LibraryFixture.CHECKOUT
                    .resolve("cli/target")
                    .toFile()
                    .listFiles((folder, name) -> name.endsWith(".tar.gz"));
            in(home, "tar", "xzf", archives[0].toString(), "--strip-components=1")
                    .ok();
        }
        return home.resolve("bin/nuthatch").toString();
    }

    static Path folder(String name) throws IOException {
        return Files.createTempDirectory(SCRATCH, name);
    }

    static ProcessBuilder command(Path folder, String... words) {
        ProcessBuilder command =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        command.environment().keySet().removeIf(name -> name.startsWith("NUTHATCH_"));
        command.environment()
                .putAll(Map.of(
                        "NUTHATCH_CACHE_DIR",
                        LibraryFixture.CACHE.toString(),
                        "GIT_TERMINAL_PROMPT",
                        "0",
                        "GIT_ASKPASS",
                        "",
                        "GIT_CONFIG_GLOBAL",
                        SCRATCH.resolve("gitconfig").toString(),
                        "GIT_CONFIG_NOSYSTEM",
                        "1",
                        "NO_COLOR",
                        "1"));
        return command;
    }

    static Run in(Path folder, String... words) {
        return of(command(folder, words));
    }

    /** Runs {@code e2e/browser/<name>.test.ts}. */
    static Run nodeTests(String name, Map<String, String> settings) {
        ProcessBuilder command = command(
                LibraryFixture.CHECKOUT, NODE, "--test", "--test-reporter=spec", "e2e/browser/" + name + ".test.ts");
        command.environment().put("CHROME_BIN", browser());
        command.environment().putAll(settings);
        return of(command);
    }

    /** Found once, since two tests that unpacked it at the same time would spoil it for each other. */
    private static synchronized String browser() {
        if (browser == null) {
            browser = in(LibraryFixture.CHECKOUT, NODE, "e2e/browser/find-chromium.ts")
                    .ok()
                    .strip();
        }
        return browser;
    }

    static Run of(ProcessBuilder command) {
        try {
            Path log = Files.createTempFile(SCRATCH, "run", ".log");
            Process process = command.redirectOutput(log.toFile()).start();
            process.getOutputStream().close();
            boolean ended = process.waitFor(5, TimeUnit.MINUTES);
            process.destroyForcibly();
            String output = new String(Files.readAllBytes(log), UTF_8);
            assertThat(ended)
                    .as("%s ended. It printed:%n%s", command.command(), output)
                    .isTrue();
            return new Run(process.exitValue(), output);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The output of a run that must have succeeded. */
    String ok() {
        assertThat(exitCode).as(output).isZero();
        return output;
    }

    /** The output of a run that must have ended with this code. */
    String failed(int expected) {
        assertThat(exitCode).as(output).isEqualTo(expected);
        return output;
    }
}
