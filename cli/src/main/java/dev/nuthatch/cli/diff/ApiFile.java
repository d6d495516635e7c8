package dev.nuthatch.cli.diff;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.component.BundleFiles;
import dev.nuthatch.common.component.Component;
import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.LibraryApi;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.DecodedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The {@code api.json} or {@code components.json} in a build's output. */
public final class ApiFile {
    private ApiFile() {}

    public static LibraryApi read(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        try {
            String json = DecodedText.of(file.toString(), bytes).text().strip();
            LibraryApi api = json.startsWith("[")
                    ? new LibraryApi(List.of(Json.read(json, Component[].class)), Map.of(), null)
                    : Json.read(json, LibraryApi.class);
            // This reads every field, and so finds what a file of another kind lacks.
            ApiDiff.between(api, api);
            return api;
        } catch (RuntimeException e) {
            throw new Failure(
                    file + " is not the " + BundleFiles.API + " or " + BundleFiles.COMPONENTS + " of a build");
        }
    }
}
