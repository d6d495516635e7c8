package dev.nuthatch.registry.ops;

import dev.nuthatch.common.json.Json;
import jakarta.enterprise.context.ApplicationScoped;

/** What the Dev UI's card calls. That exists only in dev mode, on loopback. */
@ApplicationScoped
public class DevUiCalls {
    private final Operations operations;

    DevUiCalls(Operations operations) {
        this.operations = operations;
    }

    public String tables() {
        return Json.text(Panel.of(operations.status()));
    }

    public String retry(long id) {
        return operations.retry(id);
    }
}
