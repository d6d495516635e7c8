package dev.nuthatch.registry.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.registry.library.Forge;
import dev.nuthatch.registry.library.ForgeRepository;
import java.net.URLEncoder;
import java.net.http.HttpHeaders;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A commit status, in the words of its forge. {@code secret} is the token. */
record StatusMessage(ForgeRepository repository, String secret, Notice.Build build) implements Message {
    /** GitHub's limit, which is the lowest. */
    private static final int LONGEST_DESCRIPTION = 140;

    /** For a link and for a ref. */
    private static final int LONGEST_ON_GITLAB = 255;

    /** A timeout, GitLab's answer while it updates the same commit, and a rate limit. */
    private static final Set<Integer> PASSING = Set.of(408, 409, 429);

    private boolean isGitLab() {
        return repository.forge() == Forge.GITLAB;
    }

    @Override
    public String url() {
        String path =
                isGitLab() ? "/projects/" + URLEncoder.encode(repository.path(), UTF_8) : "/repos/" + repository.path();
        return repository.apiUrl() + path + "/statuses/" + build.commit();
    }

    @Override
    public Map<String, String> headers() {
        return switch (repository.forge()) {
            case GITHUB -> Map.of("Authorization", "Bearer " + secret, "Accept", "application/vnd.github+json");
            case GITLAB -> Map.of("PRIVATE-TOKEN", secret);
            case GITEA -> Map.of("Authorization", "token " + secret);
        };
    }

    @Override
    public String body() {
        // A commit is often built twice, for its branch and for its tag, and neither result may hide the other.
        String context = "nuthatch/" + build.library() + (build.preview() ? "" : "/release");
        String link = build.docsUrl() == null ? build.url() : build.docsUrl();
        ObjectNode status = Json.object().put("state", state()).put("description", description());
        if (isGitLab()) {
            String ref = build.ref() == null ? null : build.ref().replaceFirst("^refs/(heads|tags)/", "");
            status.put("name", context).put("target_url", fitForGitLab(link)).put("ref", fitForGitLab(ref));
        } else {
            status.put("context", context).put("target_url", link);
        }
        return Json.text(status.removeIf(JsonNode::isNull));
    }

    /** GitHub has no state for a build that was stopped. It must not stay pending, and has not passed. */
    private String state() {
        return switch (build.status()) {
            case QUEUED, CONVERTING, BUNDLING -> "pending";
            case SUCCEEDED -> "success";
            case FAILED -> isGitLab() ? "failed" : "failure";
            case SUPERSEDED -> isGitLab() ? "canceled" : "error";
        };
    }

    private String description() {
        String text = "Build " + build.number()
                + switch (build.status()) {
                    case QUEUED, CONVERTING, BUNDLING -> " of " + build.version() + " has started";
                    case SUCCEEDED -> " published " + build.version();
                    case FAILED -> " failed" + (build.error() == null ? "" : ": " + build.error());
                    case SUPERSEDED -> " was superseded: its branch moved on or was deleted";
                };
        // GitHub refuses characters of four bytes.
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").replaceAll("[\\x{10000}-\\x{10FFFF}]", "?");
        return line.length() <= LONGEST_DESCRIPTION ? line : line.substring(0, LONGEST_DESCRIPTION - 1) + "…";
    }

    /** GitLab would refuse the whole status for a field that is too long, and needs neither. */
    private static @Nullable String fitForGitLab(@Nullable String text) {
        return text == null || text.length() > LONGEST_ON_GITLAB ? null : text;
    }

    @Override
    public DeliveryRow.State afterRefusal(int status, HttpHeaders headers, String answer) {
        // GitLab refuses to make pending a status that already is, as after a retry whose first answer was lost.
        if (isGitLab() && status == 400 && !build.status().isFinal() && answer.contains("Cannot transition status")) {
            return DeliveryRow.State.DELIVERED;
        }
        // GitHub's rate limits may come as 403.
        boolean limited = headers.firstValue("Retry-After").isPresent()
                || headers.allValues("X-RateLimit-Remaining").contains("0")
                || (status == 403 && answer.contains("rate limit"));
        return status >= 500 || PASSING.contains(status) || limited
                ? DeliveryRow.State.PENDING
                : DeliveryRow.State.FAILED;
    }
}
