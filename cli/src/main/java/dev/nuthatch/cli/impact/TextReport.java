package dev.nuthatch.cli.impact;

import dev.nuthatch.common.component.Component;
import dev.nuthatch.impact.judge.Finding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A report for people: each change once, with the lines that it hits. */
final class TextReport {
    private final Report report;
    private final StringBuilder text = new StringBuilder();

    TextReport(Report report) {
        this.report = report;
    }

    String text() {
        line(report.packageName() + " " + report.from() + " to " + report.to());
        if (!report.fixed().isEmpty()) {
            text.append("\nRenamed:\n");
            report.fixed()
                    .forEach(one ->
                            line("  %s:%d  %s to %s".formatted(one.file(), one.line(), one.name(), one.replacement())));
        }
        int breaks = section("Breaks", one -> one.certain() && !isDeprecation(one));
        int deprecated = section("Deprecated", one -> one.certain() && isDeprecation(one));
        int unsure = section("Check by hand", one -> !one.certain());
        text.append("\nFiles read: %d. Breaks: %d. Deprecated: %d. To check by hand: %d.\n"
                .formatted(report.files(), breaks, deprecated, unsure));
        long fixable = report.findings().stream().filter(Report.Item::fixable).count();
        if (fixable > 0) {
            line("--fix would rename " + fixable + " of them.");
        }
        return text.toString();
    }

    private static boolean isDeprecation(Finding finding) {
        return finding.change().equals("deprecated");
    }

    private int section(String heading, Predicate<Finding> belongs) {
        Map<String, List<Report.Item>> byChange = report.findings().stream()
                .filter(item -> belongs.test(item.finding()))
                .collect(Collectors.groupingBy(item -> describe(item.finding()), TreeMap::new, Collectors.toList()));
        if (!byChange.isEmpty()) {
            text.append('\n').append(heading).append(":\n");
        }
        byChange.forEach((change, items) -> {
            text.append('\n');
            line("  " + change);
            Stream.ofNullable(items.get(0).docs()).forEach(url -> line("  " + url));
            items.forEach(item -> line("    %s:%d  %s"
                    .formatted(item.finding().file(), item.finding().line(), item.code())));
        });
        return byChange.values().stream().mapToInt(List::size).sum();
    }

    /** With its component and the new name. */
    static String describe(Finding finding) {
        String owner = finding.component();
        String replacement = finding.replacement();
        boolean namesOwner = owner == null || Component.exportOf(finding.name()).equals(Component.exportOf(owner));
        return (namesOwner ? "" : owner + ": ")
                + finding.message()
                + (replacement == null || isDeprecation(finding) ? "" : " Probably now `" + replacement + "`.");
    }

    /** Neither an app's nor a package's text may steer the terminal. */
    private void line(String words) {
        text.append(words.replaceAll("\\p{Cc}", " ")).append('\n');
    }
}
