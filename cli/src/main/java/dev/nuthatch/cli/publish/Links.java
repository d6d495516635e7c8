package dev.nuthatch.cli.publish;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.cli.admin.Registry;
import java.io.IOException;

/** The URLs of a library, as its registry gives them to users. */
record Links(String base, String library, String packageName) {
    static Links of(Registry registry, String library) throws IOException {
        JsonNode view = registry.call("GET", Registry.library(library), null);
        return new Links(
                view.path("docsUrl").asText().replaceFirst("/docs/[^/]+/$", ""),
                library,
                view.path("packageName").asText(""));
    }

    String docs(String version) {
        return base + "/docs/" + library + "/" + version + "/";
    }

    String history() {
        return base + "/libraries/" + library;
    }

    String build(int number) {
        return history() + "/builds/" + number;
    }

    String hits(int number) {
        return base + "/api/v1/libraries/" + library + "/builds/" + number + "/hits";
    }

    String install(String version) {
        return "npm install " + packageName + "@" + version + " --registry " + base + "/npm/";
    }
}
