package dev.nuthatch.cli.impact;

import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.CommandRun;
import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.scan.AppScan;
import dev.nuthatch.impact.scan.Project;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** An app's files on the disk, without what git ignores and what tools have made. */
public final class AppFolder {
    private static final Pattern MADE_BY_TOOLS = Pattern.compile("node_modules|bower_components|\\..+");
    /** Skipped only outside a git repository, where nothing says what is ignored. */
    private static final Pattern USUAL_OUTPUT = Pattern.compile("dist|dist-.+|coverage|storybook-static");
    /** Auto-import plugins write these, and many apps have git ignore them. */
    private static final List<String> DECLARATIONS = Stream.of("", "src/", "types/", "src/types/")
            .flatMap(folder -> Stream.of(folder + "components.d.ts", folder + "auto-imports.d.ts"))
            .toList();

    private final Path folder;
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, String> ranges;

    private AppFolder(Path folder) throws IOException {
        this.folder = folder;
        for (String path : Stream.concat(listed().stream(), DECLARATIONS.stream())
                .filter(AppScan::reads)
                .toList()) {
            Path file = folder.resolve(path);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                try (InputStream content = Files.newInputStream(file)) {
                    files.put(path, content.readNBytes(AppScan.MOST_FILE_BYTES + 1));
                } catch (AccessDeniedException e) {
                    warnings.add(Diagnostic.warning("unreadable-file", "This user may not read the file")
                            .in(path));
                }
            }
        }
        this.ranges = new Project(files).dependencies();
    }

    public static AppFolder read(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new Failure(folder + " is not a folder");
        }
        return new AppFolder(folder.toAbsolutePath().normalize());
    }

    private List<String> listed() throws IOException {
        List<String> known = git(List.of("ls-files", "-z", "--cached", "--recurse-submodules"));
        known.addAll(git(List.of("ls-files", "-z", "--others", "--exclude-standard")));
        if (known.stream().noneMatch(AppScan::reads)) {
            known = outsideRepository();
        }
        return known.stream().filter(path -> !isIn(path, MADE_BY_TOOLS)).toList();
    }

    /** An empty repository elsewhere lets git apply the folder's {@code .gitignore} files. */
    private List<String> outsideRepository() throws IOException {
        Path empty = Files.createTempDirectory("nuthatch-app");
        try {
            git(List.of("init", "--quiet", "--bare", empty.toString()));
            List<String> found = git(List.of(
                    "--git-dir=" + empty,
                    "--work-tree=" + folder,
                    "ls-files",
                    "-z",
                    "--others",
                    "--exclude-standard",
                    "--exclude=node_modules/"));
            if (found.isEmpty() && !Files.exists(empty.resolve("HEAD"))) {
                throw new Failure("git is needed to list the app's files, and could not be run");
            }
            return found.stream().filter(path -> !isIn(path, USUAL_OUTPUT)).toList();
        } finally {
            PathUtils.delete(empty);
        }
    }

    /** A repository's own settings can name a program for git to run here. */
    private List<String> git(List<String> arguments) {
        try {
            CommandRun run = CommandRun.of(
                    Stream.concat(Stream.of("git", "-c", "core.fsmonitor=false"), arguments.stream())
                            .toList(),
                    folder,
                    Duration.ofMinutes(1));
            return new ArrayList<>(
                    run.exitCode() == 0 && !run.output().isEmpty()
                            ? List.of(run.output().split("\0", 0))
                            : List.of());
        } catch (IOException noGit) {
            return new ArrayList<>();
        }
    }

    private static boolean isIn(String path, Pattern folders) {
        return Stream.of(TreePaths.parent(path).split("/", -1))
                .anyMatch(part -> folders.matcher(part).matches() && !part.matches("\\.(vitepress|storybook)"));
    }

    public AppScan scan(String packageName) {
        AppScan scan = AppScan.of(files, packageName);
        return new AppScan(
                scan.inventory(),
                Stream.concat(warnings.stream(), scan.warnings().stream()).toList(),
                scan.files());
    }

    /** The names in its {@code package.json} files. */
    public Set<String> dependencies() {
        return ranges.keySet();
    }

    /** The version that is installed, else the one that is locked, else the one that {@code package.json} pins. */
    public Optional<String> versionOf(String packageName) {
        return AppVersion.of(folder, packageName, ranges.getOrDefault(packageName, ""));
    }

    Path folder() {
        return folder;
    }

    /** Empty at the root of a git repository, and outside one. */
    String pathInRepository() {
        return String.join("", git(List.of("rev-parse", "--show-prefix"))).replaceFirst("/?\n$", "");
    }

    /** The file as it was read, with LF line ends. */
    String text(String path) {
        return DecodedText.of(path, bytes(path)).text();
    }

    byte[] bytes(String path) {
        return requireNonNull(files.get(path));
    }
}
