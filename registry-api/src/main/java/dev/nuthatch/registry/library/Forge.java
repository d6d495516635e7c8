package dev.nuthatch.registry.library;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The forges that take commit statuses. Forgejo has Gitea's API. */
public enum Forge {
    GITHUB,
    GITLAB,
    GITEA;

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
