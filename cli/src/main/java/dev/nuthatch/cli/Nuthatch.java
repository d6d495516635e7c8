package dev.nuthatch.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.cli.admin.AuditCommand;
import dev.nuthatch.cli.admin.BackupCommand;
import dev.nuthatch.cli.admin.LibraryCommand;
import dev.nuthatch.cli.admin.RestoreCommand;
import dev.nuthatch.cli.admin.TokenCommand;
import dev.nuthatch.cli.admin.VerifyCommand;
import dev.nuthatch.cli.build.BuildCommand;
import dev.nuthatch.cli.build.BuildSiteCommand;
import dev.nuthatch.cli.build.CacheUpkeep;
import dev.nuthatch.cli.build.CleanCommand;
import dev.nuthatch.cli.check.CheckCommand;
import dev.nuthatch.cli.convert.ConvertCommand;
import dev.nuthatch.cli.dev.DevCommand;
import dev.nuthatch.cli.diff.DiffCommand;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.impact.ImpactCommand;
import dev.nuthatch.cli.publish.ImportCommand;
import dev.nuthatch.cli.publish.PublishCommand;
import dev.nuthatch.cli.scaffold.AddCommand;
import dev.nuthatch.cli.scaffold.InitCommand;
import dev.nuthatch.cli.up.UpCommand;
import dev.nuthatch.cli.usage.UsageCommand;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit 0 is success, 1 a failed build or check, 2 bad usage. */
@Command(
        name = "nuthatch",
        description = "Docs, an npm package and a component registry for a Vue component library.",
        footer = "%nExample: nuthatch init acme-ui",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Nuthatch.Version.class)
public final class Nuthatch {
    private static final List<Class<?>> COMMANDS = List.of(
            InitCommand.class,
            AddCommand.class,
            DevCommand.class,
            CheckCommand.class,
            DiffCommand.class,
            ImpactCommand.class,
            BuildCommand.class,
            BuildSiteCommand.class,
            CleanCommand.class,
            ConvertCommand.class,
            UpCommand.class,
            PublishCommand.class,
            ImportCommand.class,
            UsageCommand.class,
            LibraryCommand.class,
            TokenCommand.class,
            AuditCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class);

    private Nuthatch() {}

    public static void main(String[] arguments) {
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        int exitCode = run(new PrintWriter(System.out, true, UTF_8), err, arguments);
        CacheUpkeep.whenDue(err);
        System.exit(exitCode);
    }

    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int exitCode = commandLine(arguments)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (fault instanceof LibraryException) {
                        err.println(fault.getMessage());
                    } else if (fault instanceof Failure) {
                        err.println("nuthatch: " + fault.getMessage());
                    } else if (fault instanceof IOException || fault instanceof UncheckedIOException) {
                        err.println("nuthatch: "
                                + describe(
                                        fault instanceof UncheckedIOException unchecked
                                                ? unchecked.getCause()
                                                : fault));
                    } else {
                        fault.printStackTrace(err);
                    }
                    return 1;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return exitCode;
    }

    /** Picocli takes a while to read a command's options, so it is given only the command that is named, if one is. */
    private static CommandLine commandLine(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && Names.kebab(type.getSimpleName()).equals(arguments[0] + "-command"))
                .toList();
        CommandLine root = new CommandLine(new Nuthatch());
        (named.isEmpty() ? COMMANDS : named).forEach(root::addSubcommand);
        return root;
    }

    /** The message of a file system's exception is often the path alone, and its class the cause. */
    private static String describe(@Nullable Throwable fault) {
        return fault instanceof FileSystemException files && files.getReason() == null
                ? files.getFile() + ": "
                        + Names.kebab(files.getClass().getSimpleName().replace("Exception", ""))
                                .replace('-', ' ')
                : String.valueOf(fault == null ? null : fault.getMessage());
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            Properties build = new Properties();
            try (InputStream stream =
                    Nuthatch.class.getResourceAsStream("/META-INF/maven/dev.nuthatch/cli/pom.properties")) {
                build.load(requireNonNullElse(stream, InputStream.nullInputStream()));
            }
            return new String[] {"nuthatch " + build.getProperty("version", "(unpackaged)")};
        }
    }
}
