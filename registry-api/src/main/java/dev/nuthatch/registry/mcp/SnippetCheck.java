package dev.nuthatch.registry.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.impact.inventory.Mention;
import dev.nuthatch.impact.inventory.Reference;
import dev.nuthatch.impact.judge.Conformance;
import dev.nuthatch.impact.judge.Finding;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.judge.Use;
import dev.nuthatch.impact.judge.Uses;
import dev.nuthatch.impact.scan.AppScan;
import dev.nuthatch.registry.web.Problem;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Parses a snippet and says where it does not fit a package. Anyone may ask, so few are parsed at once. */
final class SnippetCheck {
    private static final int AT_ONCE = 2;
    private static final int MOST_WAITING = 16;
    private static final Duration TIME_LIMIT = Duration.ofSeconds(10);

    private final ThreadPoolExecutor parsers = new ThreadPoolExecutor(
            AT_ONCE, AT_ONCE, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(MOST_WAITING), task -> {
                Thread thread = new Thread(task, "snippet-check");
                thread.setDaemon(true);
                return thread;
            });

    SnippetCheck() {
        parsers.allowCoreThreadTimeOut(true);
    }

    /** @param version the library and its version, for the heading */
    String check(Snippet snippet, String packageName, PackageApi api, String version) {
        AppScan scan = scan(snippet, packageName);
        List<Finding> findings = Conformance.of(scan.inventory(), api);
        List<String> used = Stream.concat(
                        Uses.of(scan.inventory(), api).stream().map(SnippetCheck::subjectOf),
                        scan.inventory().mentions().stream()
                                .map(Mention::reference)
                                .filter(reference -> reference.way() == Reference.Way.IMPORT)
                                .map(reference -> reference.name().isEmpty() ? reference.subpath() : reference.name()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        List<String> unread =
                scan.warnings().stream().map(SnippetCheck::describe).toList();
        if (findings.isEmpty() && used.isEmpty()) {
            throw Problem.badRequest("Nothing was checked. "
                    + (unread.isEmpty()
                            ? "The code uses no import, component or CSS variable of " + packageName
                                    + ". Is \"language\" right, and are its imports included?"
                            : "The code could not be parsed: " + NearNames.some(unread)));
        }
        List<String> lines = new ArrayList<>();
        lines.add((findings.isEmpty()
                        ? unread.isEmpty() ? "No problems" : "No problems in what could be read,"
                        : findings.size() + (findings.size() == 1 ? " problem" : " problems"))
                + " with " + version + ".");
        findings.stream()
                .sorted(Comparator.comparingInt(Finding::line))
                .forEach(finding -> lines.add(describe(finding)));
        unread.forEach(warning -> lines.add("Not checked: " + warning));
        if (!used.isEmpty()) {
            lines.add("Checked: " + NearNames.some(used));
        }
        return String.join("\n", lines);
    }

    private static String subjectOf(Use use) {
        String component = use.component();
        return component == null || use.kind().equals("cssVariable") ? use.name() : component;
    }

    private static String describe(Finding finding) {
        return "- Line " + finding.line()
                + (finding.component() == null || finding.kind().equals("component") ? "" : ", " + finding.component())
                + (finding.certain() ? "" : " (not certain)") + ": " + finding.message()
                + (finding.replacement() == null ? "" : " Did you mean `" + finding.replacement() + "`?");
    }

    private static String describe(Diagnostic warning) {
        return (warning.line() == null ? "" : "line " + warning.line() + ": ") + warning.message();
    }

    private AppScan scan(Snippet snippet, String packageName) {
        Future<AppScan> scan;
        try {
            scan = parsers.submit(
                    () -> AppScan.of(Map.of(snippet.file(), snippet.text().getBytes(UTF_8)), packageName));
        } catch (RejectedExecutionException full) {
            throw new Problem(Response.Status.TOO_MANY_REQUESTS, "Too many snippets are waiting. Try again shortly");
        }
        try {
            return scan.get(TIME_LIMIT.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException slow) {
            // One that has started keeps its thread, and so its place in the limit, until the parser gives up.
            scan.cancel(false);
            throw Problem.badRequest(
                    "The code was not parsed within " + TIME_LIMIT.toSeconds() + " seconds. Send less of it");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
