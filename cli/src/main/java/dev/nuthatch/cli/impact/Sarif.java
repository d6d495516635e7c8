package dev.nuthatch.cli.impact;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.judge.Finding;
import java.util.HashSet;
import java.util.Set;

/** A report in SARIF 2.1.0, which forges show beside a pull request's lines. */
final class Sarif {
    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private Sarif() {}

    /** @param folder the app's, from the root of its repository, against which a forge resolves paths */
    static JsonNode of(Report report, String folder) {
        ObjectNode log = Json.object().put("$schema", SCHEMA).put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "Nuthatch")
                .putArray("rules");
        ArrayNode results = run.putArray("results");
        Set<String> seen = new HashSet<>();
        for (Report.Item item : report.findings()) {
            Finding finding = item.finding();
            String subject = Names.kebab(requireNonNullElse(finding.aspect(), finding.kind()));
            String rule = finding.change() + "-" + subject;
            if (seen.add(rule)) {
                ObjectNode described = rules.addObject().put("id", rule);
                described.putObject("shortDescription").put("text", Names.words(rule));
                described
                        .putObject("fullDescription")
                        .put("text", "The upgrade changes something that this line uses.");
                described
                        .putObject("help")
                        .put("text", "Change the line, or run nuthatch impact --fix if it is a rename.");
            }
            ObjectNode result = results.addObject()
                    .put("ruleId", rule)
                    .put(
                            "level",
                            !finding.certain() ? "note" : finding.change().equals("deprecated") ? "warning" : "error");
            String words = report.packageName() + " " + report.to() + ": " + TextReport.describe(finding);
            result.putObject("message")
                    .put("text", escaped(words) + (item.docs() == null ? "" : " See " + escaped(item.docs())));
            locate(result, TreePaths.join(folder, finding.file()), finding.line());
        }
        ArrayNode notices = run.putArray("invocations")
                .addObject()
                .put("executionSuccessful", true)
                .putArray("toolExecutionNotifications");
        for (Diagnostic warning : report.warnings()) {
            notices.addObject().put("level", "warning").putObject("message").put("text", escaped(warning.describe()));
        }
        return log;
    }

    private static void locate(ObjectNode result, String path, int line) {
        ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
        place.putObject("artifactLocation").put("uri", TreePaths.toUrl(path)).put("uriBaseId", "%SRCROOT%");
        place.putObject("region").put("startLine", line);
    }

    /** In a message, braces are placeholders and square brackets start a link. */
    private static String escaped(String text) {
        return text.replaceAll("[{}]", "$0$0").replaceAll("[\\[\\]]", "\\\\$0");
    }
}
