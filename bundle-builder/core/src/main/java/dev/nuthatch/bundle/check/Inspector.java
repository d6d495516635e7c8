package dev.nuthatch.bundle.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.nuthatch.bundle.toolchain.FileFacts;
import dev.nuthatch.bundle.toolchain.Operation;
import dev.nuthatch.bundle.workspace.Workspace;
import dev.nuthatch.common.event.StageLog;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Has the worker parse a package's modules, declarations and sheets. It remembers the last package that it saw. */
public final class Inspector {
    /** The UMD files, the whole sheet and former paths repeat these. So do the CommonJS declarations. */
    private static final Pattern INSPECTED = Pattern.compile("dist/(esm|cjs)/.*\\.(mjs|cjs|mts)|dist/css/.*");

    private record Known(ByteBuffer content, FileFacts facts) {}

    private Map<String, Known> last = Map.of();

    /** Parses some of the files that {@link #inspect} is about to be given. */
    public synchronized Inspector lookAhead(Map<String, byte[]> files, Workspace workspace, StageLog log) {
        Map<String, Known> known = new HashMap<>(last);
        inspect(files, workspace, log);
        known.putAll(last);
        last = known;
        return this;
    }

    /** By path in the package. */
    public synchronized SortedMap<String, FileFacts> inspect(
            Map<String, byte[]> files, Workspace workspace, StageLog log) {
        Map<String, Known> now = new HashMap<>();
        Map<String, String> changed = new TreeMap<>();
        files.forEach((path, content) -> {
            Known known = last.get(path);
            if (known != null && known.content().equals(ByteBuffer.wrap(content))) {
                now.put(path, known);
            } else if (INSPECTED.matcher(path).matches()) {
                changed.put(path, new String(content, UTF_8));
            }
        });
        if (!changed.isEmpty()) {
            workspace
                    .attempt(Operation.INSPECT, changed)
                    .reportedTo(log)
                    .forEach((path, facts) ->
                            now.put(path, new Known(ByteBuffer.wrap(requireNonNull(files.get(path))), facts)));
        }
        last = now;
        SortedMap<String, FileFacts> facts = new TreeMap<>();
        now.forEach((path, known) -> facts.put(path, known.facts()));
        return facts;
    }
}
