package dev.nuthatch.common.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.blob.BlobStore;
import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.blob.Tree;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.TreePaths;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A step of one build, or of reading a stored version again. Fields may be added within a schema; any other change needs a new number. */
public sealed interface Event {
    int SCHEMA = 1;

    int schema();

    String library();

    /** 0 if it belongs to no build. */
    int build();

    /** Whether an earlier event need not be answered any more, since this one has been sent. */
    default boolean supersedes(Event earlier) {
        return false;
    }

    /** What a worker sends back. */
    sealed interface Answer extends Event {
        /** Null if the library failed the stage. */
        @Nullable
        String outputTree();
    }

    /** Asks doc-converter for the pages of a commit. */
    record DocChange(int schema, String library, int build, String sourceTree) implements Event {
        public DocChange {
            requireHash(sourceTree, "sourceTree");
        }
    }

    /** Asks bundle-builder for the package of a release or a preview, with {@code version} as its npm version. */
    record Release(
            int schema, String library, int build, boolean preview, String version, String sourceTree, String docsTree)
            implements Event {
        public Release {
            requireNonNull(version, "version is missing");
            requireHash(sourceTree, "sourceTree");
            requireHash(docsTree, "docsTree");
        }

        /** A preview's version ends in the number of its build. */
        @Override
        public boolean supersedes(Event earlier) {
            return preview
                    && earlier instanceof Release other
                    && other.library.equals(library)
                    && other.build < build
                    && TreePaths.withoutExtension(other.version).equals(TreePaths.withoutExtension(version))
                    && other.preview;
        }
    }

    /**
     * Tells a worker to drop a build, whether it is waiting or running. It follows the request on the same topic, so it
     * reaches the same worker.
     *
     * @param cancel true, which tells it from a request
     */
    record Cancel(int schema, String library, int build, boolean cancel) implements Event {
        public static Cancel of(String library, int build) {
            return new Cancel(SCHEMA, library, build, true);
        }

        @Override
        public boolean supersedes(Event earlier) {
            return cancel && earlier.library().equals(library) && earlier.build() == build;
        }
    }

    /**
     * A worker's answer.
     *
     * @param outputTree null if the library failed the stage
     * @param report the hash of a {@link StageReport}
     * @param worker the process and host that did the work
     */
    record StageDone(
            int schema,
            String library,
            int build,
            @Nullable String outputTree,
            String report,
            @Nullable String worker) implements Answer {
        public StageDone {
            requireHash(report, "report");
            if (outputTree != null) {
                requireHash(outputTree, "outputTree");
            }
        }

        public static StageDone answering(Event request, StageResult result, BlobStore blobs) {
            Tree output = result.output();
            return new StageDone(
                    SCHEMA,
                    request.library(),
                    request.build(),
                    output == null ? null : blobs.putJson(output),
                    blobs.putJson(result.report()),
                    ProcessHandle.current().pid() + "@" + requireNonNullElse(System.getenv("HOSTNAME"), "localhost"));
        }
    }

    /**
     * Asks bundle-builder to read the records of a stored version again. It goes on the topic of {@link Release}, so that
     * it is answered before the library's later builds.
     */
    record Reread(int schema, String library, String version, String bundleTree, String docsTree) implements Event {
        public Reread {
            if (!isName(version)) {
                throw new IllegalArgumentException("version is missing");
            }
            requireHash(bundleTree, "bundleTree");
            requireHash(docsTree, "docsTree");
        }

        @Override
        public int build() {
            return 0;
        }
    }

    /** The answer to a {@link Reread}, on the topic of bundle-builder's other answers. Its fields are as in {@link StageDone}. */
    record RereadDone(
            int schema,
            String library,
            Reread request,
            @Nullable String outputTree,
            String report) implements Answer {
        public RereadDone {
            requireNonNull(request, "request is missing");
            requireHash(report, "report");
            if (outputTree != null) {
                requireHash(outputTree, "outputTree");
            }
        }

        public static RereadDone answering(Reread request, StageResult result, BlobStore blobs) {
            StageDone done = StageDone.answering(request, result, blobs);
            return new RereadDone(SCHEMA, request.library(), request, done.outputTree(), done.report());
        }

        @Override
        public int build() {
            return 0;
        }
    }

    /** Empty unless the text is a whole event of this type and schema. */
    static <T extends Event> Optional<T> readIf(@Nullable String json, Class<T> type) {
        try {
            return Optional.of(read(json, type));
        } catch (UnreadableEventException another) {
            return Optional.empty();
        }
    }

    /** Throws {@link UnreadableEventException} unless the text is a whole event of this type and schema. */
    static <T extends Event> T read(@Nullable String json, Class<T> type) {
        T event;
        try {
            event = Json.read(String.valueOf(json), type);
        } catch (UncheckedIOException e) {
            throw new UnreadableEventException("Not a " + type.getSimpleName() + " event: " + e.getMessage());
        }
        if (event == null || event.schema() != SCHEMA || !isName(event.library())) {
            throw new UnreadableEventException("Not a " + type.getSimpleName() + " event of schema " + SCHEMA);
        }
        return event;
    }

    /** PostgreSQL takes no NUL in text. */
    static boolean isName(@Nullable String library) {
        return library != null && library.indexOf('\0') < 0;
    }

    private static void requireHash(String hash, String field) {
        if (!Hashes.isHash(hash)) {
            throw new IllegalArgumentException(field + " is not a hash");
        }
    }
}
