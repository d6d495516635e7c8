package dev.nuthatch.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Runs Nuthatch and a peer in turn, and prints a table of medians, ratios and peak memory. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        footer = "%nExample: bench/run cold push --components 300")
public final class Bench implements Callable<Integer> {
    private static final int WARM_UP_PUSHES = 3;
    private static final int MEMORY_PUSHES = 200;
    /** Long enough for the idle worker to collect its garbage. */
    private static final Duration REST = Duration.ofSeconds(10);

    enum Scenario {
        COLD,
        PUSH,
        PAGES,
        HTTP,
        HISTORY,
        SCALE,
        MEMORY
    }

    @Parameters(
            paramLabel = "SCENARIO",
            description =
                    "Any of cold, push, pages, http, history, scale and memory. Default: all, or for --library, cold and push.")
    List<Scenario> scenarios = new ArrayList<>();

    @Option(names = "--components", description = "Of the generated library. Default: 100")
    int components = 100;

    @Option(names = "--runs", description = "Default: 3")
    int runs = 3;

    @Option(
            names = "--library",
            paramLabel = "DIR",
            description = "Use a copy of this library, which should have no node_modules.")
    @Nullable
    Path library;

    @Option(
            names = "--peer",
            paramLabel = "COMMAND",
            description = "With --library: the shell command of its own build. It runs in this folder.")
    String peer = "";

    @Option(
            names = "--component",
            paramLabel = "PATH",
            description = "With --library: the source file that a push changes.")
    String component = "";

    @Option(
            names = "--page",
            arity = "2",
            paramLabel = "PATH LOCALE/PAGE",
            hideParamSyntax = true,
            description = "With --library: the Markdown file that a push changes, and its page.")
    List<String> page = new ArrayList<>();

    private final Map<String, Sample> peerTimes = new HashMap<>();
    private @Nullable Server server;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    static void row(String work, Object ours, Object against, double ratio) {
        System.out.printf(Locale.ROOT, "| %s | %s | %s | %.1f× |%n", work, ours, against, ratio);
    }

    @Override
    public Integer call() throws Exception {
        if (library != null && peer.isEmpty() && !scenarios.equals(List.of(Scenario.PAGES))) {
            throw new ParameterException(new CommandLine(this), "--library needs --peer");
        }
        if (Files.exists(Shell.WORK.resolve("run"))) {
            PathUtils.delete(Shell.WORK.resolve("run"));
        }
        Peers.install();
        Subject subject = library == null
                ? Subject.generated(components)
                : Subject.copyOf(
                        library, component, page.isEmpty() ? "" : page.get(0), page.isEmpty() ? "" : page.get(1));
        System.out.println("| Work | Nuthatch | Against | Ratio |\n| --- | --- | --- | --- |");
        try {
            for (Scenario scenario : !scenarios.isEmpty()
                    ? scenarios
                    : library == null ? List.of(Scenario.values()) : List.of(Scenario.COLD, Scenario.PUSH)) {
                switch (scenario) {
                    case COLD -> inTurn("Cold package", build(subject, "--only", "package"), ownBuild(subject));
                    case PUSH -> pushes(subject);
                    case PAGES ->
                        inTurn(
                                "Cold pages and search index",
                                build(subject, "--only", "site", "--no-demos"),
                                vitePress(subject));
                    case HTTP -> new Serving(server()).againstVerdaccio();
                    case HISTORY -> new Serving(server()).history();
                    case SCALE -> scale(subject);
                    case MEMORY -> memory(subject);
                }
            }
        } finally {
            Optional.ofNullable(server).ifPresent(Server::close);
        }
        return 0;
    }

    private static ProcessBuilder build(Subject subject, String... options) throws IOException {
        ProcessBuilder command = Shell.command(
                subject.folder(),
                Shell.NUTHATCH,
                "build",
                "--no-cache",
                "--out",
                Shell.WORK.resolve("run/out-" + subject.name() + options[1]).toString());
        command.command().addAll(List.of(options));
        return command;
    }

    private ProcessBuilder ownBuild(Subject subject) throws IOException {
        return library == null
                ? Shell.peer(subject.folder(), Peers.VITE)
                : Shell.command(Path.of("").toAbsolutePath(), "sh", "-c", peer);
    }

    private ProcessBuilder vitePress(Subject subject) throws IOException, InterruptedException {
        return Shell.peer(library == null ? subject.folder() : Peers.pagesOf(subject), Peers.VITEPRESS);
    }

    /** A first run of ours installs the dependencies, and is not counted. */
    private void inTurn(String work, ProcessBuilder ours, ProcessBuilder theirs)
            throws IOException, InterruptedException {
        Shell.timed(ours);
        List<Sample> own = new ArrayList<>();
        List<Sample> other = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            own.add(Shell.timed(ours));
            other.add(Shell.timed(theirs));
        }
        peerTimes.put(theirs.command().get(2), Sample.of(other));
        against(work, Sample.of(own), theirs);
    }

    /** The peer is run unless this benchmark has timed it already. */
    private void against(String work, Sample ours, ProcessBuilder theirs) {
        String script = theirs.command().get(2);
        Sample other = peerTimes.computeIfAbsent(script, unused -> median(runs, () -> Shell.timed(theirs)));
        row(work, ours, "`" + script + "`: " + other, other.seconds() / ours.seconds());
    }

    private void pushes(Subject subject) throws Exception {
        Server running = server();
        try (Memory memory = new Memory(running::processes, Duration.ofMillis(500))) {
            Sample first = running.push(subject, "refs/heads/main");
            System.out.println("| First push, with the whole stack's memory | "
                    + new Sample(first.seconds(), memory.peak()) + " | | |");
        }
        Callable<Sample> changed = () -> {
            subject.changeComponent();
            return running.push(subject, "refs/heads/main");
        };
        median(WARM_UP_PUSHES, changed);
        against("Push of one component", median(2 * runs + 1, changed), ownBuild(subject));
        if (library == null || !page.isEmpty()) {
            against("Push of one page", pagePush(subject), vitePress(subject));
        }
        System.out.println("| The whole stack after these | " + Memory.of(running.processes()) + " MiB | | |");
    }

    private Sample pagePush(Subject subject) throws Exception {
        Server running = server();
        running.pushPage(subject);
        return median(2 * runs + 1, () -> running.pushPage(subject));
    }

    private void scale(Subject small) throws Exception {
        Subject large = Subject.generated(10 * components);
        Sample few = median(runs, () -> Shell.timed(build(small, "--only", "package")));
        Sample many = median(runs, () -> Shell.timed(build(large, "--only", "package")));
        row(
                "Cold package, " + 10 * components + " components",
                many,
                components + " components: " + few,
                many.seconds() / few.seconds());
        few = pagePush(small);
        many = pagePush(large);
        row(
                "Push of one page, " + 10 * components + " components",
                many,
                components + " components: " + few,
                many.seconds() / few.seconds());
    }

    private void memory(Subject subject) throws Exception {
        StringJoiner busy = new StringJoiner(", ");
        StringJoiner resting = new StringJoiner(", ");
        for (int push = 1; push <= MEMORY_PUSHES; push++) {
            subject.changeComponent();
            server().push(subject, "refs/heads/main");
            if (push % 40 == 0) {
                busy.add(String.valueOf(Memory.of(server().processes())));
                Thread.sleep(REST.toMillis());
                resting.add(String.valueOf(Memory.of(server().processes())));
            }
        }
        System.out.println("| The whole stack at every 40th of " + MEMORY_PUSHES + " pushes | " + busy + " MiB | | |");
        System.out.println("| The same " + REST.toSeconds() + " s later | " + resting + " MiB | | |");
    }

    private static Sample median(int count, Callable<Sample> run) {
        List<Sample> samples = new ArrayList<>();
        try {
            while (samples.size() < count) {
                samples.add(run.call());
            }
        } catch (Exception e) {
            throw new IllegalStateException(e.getMessage(), e);
        }
        return Sample.of(samples);
    }

    private Server server() throws Exception {
        if (server == null) {
            server = new Server();
        }
        return server;
    }
}
