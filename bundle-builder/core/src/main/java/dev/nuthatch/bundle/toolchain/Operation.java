package dev.nuthatch.bundle.toolchain;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nuthatch.common.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Something that the worker does, with the types of its input and its result. {@code operations.ts} has the same names.
 * A result is kept for later builds, so nobody may change it.
 */
@SuppressWarnings("UnusedTypeParameter") // The input's type is checked where an operation is asked for.
public final class Operation<I, R> {
    public static final Operation<Protocol.CompileInput, Protocol.Compiled> COMPILE =
            one("compile", Protocol.Compiled.class);
    /** Gives each script by its file name. */
    public static final Operation<Protocol.DemosInput, Map<String, String>> COMPILE_DEMOS =
            new Operation<>("compileDemos", true, Json::texts);

    public static final Operation<Protocol.DeclareInput, Protocol.Declarations> DECLARE =
            new Operation<>("declare", true, result -> Json.convert(result, Protocol.Declarations.class));
    /** Takes import specifiers. */
    public static final Operation<List<String>, Map<String, Protocol.PackageFile>> FIND_IN_PACKAGES =
            each("findInPackages", true, Protocol.PackageFile.class);
    /** Takes the CSS of each sheet by its id. */
    public static final Operation<Map<String, String>, Map<String, Protocol.FinishedSheet>> FINISH_STYLES =
            each("finishStyles", false, Protocol.FinishedSheet.class);
    /** Takes the text of each file by its path in the package. */
    public static final Operation<Map<String, String>, Map<String, FileFacts>> INSPECT =
            each("inspect", false, FileFacts.class);

    public static final Operation<ApiFacts.Input, ApiFacts> READ_API =
            new Operation<>("readApi", true, result -> Json.convert(result, ApiFacts.class));
    /** Takes each component's source file by its name. */
    public static final Operation<Map<String, String>, Map<String, ApiFacts.Member[]>> READ_EVENT_COMMENTS =
            each("readEventComments", false, ApiFacts.Member[].class);

    public static final Operation<Protocol.LockfileInput, Protocol.LockedGraph> READ_LOCKFILE =
            one("readLockfile", Protocol.LockedGraph.class);

    private final String name;
    private final boolean lenient;
    private final Function<JsonNode, R> read;

    private Operation(String name, boolean lenient, Function<JsonNode, R> read) {
        this.name = name;
        this.lenient = lenient;
        this.read = read;
    }

    private static <I, R> Operation<I, R> one(String name, Class<R> type) {
        return new Operation<>(name, false, result -> Json.convert(result, type));
    }

    private static <I, R> Operation<I, Map<String, R>> each(String name, boolean lenient, Class<R> type) {
        return new Operation<>(
                name,
                lenient,
                result -> result.propertyStream()
                        .collect(Collectors.toMap(Map.Entry::getKey, field -> Json.convert(field.getValue(), type))));
    }

    public String name() {
        return name;
    }

    /** Whether a package that cannot be installed is only a warning, and the work goes on as if it were not declared. */
    public boolean isLenient() {
        return lenient;
    }

    public R read(JsonNode result) {
        return read.apply(result);
    }
}
