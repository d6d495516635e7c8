package dev.nuthatch.cli.build;

import java.io.IOException;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code nuthatch build}. */
@Command(
        name = "build",
        description = "Build a library's package, site and component records, with no servers.",
        footer = "%nExample: nuthatch build examples/pebble-ui --out /tmp/pebble")
public final class BuildCommand implements Callable<Integer> {
    @Mixin
    BuildOptions options;

    @Option(names = "--only", paramLabel = "package|site", description = "Write only this part.")
    BuildOptions.@Nullable Output only;

    @Override
    public Integer call() throws IOException {
        return options.build(only == null ? Set.of(BuildOptions.Output.values()) : Set.of(only));
    }
}
