package dev.nuthatch.common.script;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.text.TreePaths;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSLanguage;
import org.treesitter.TSParseState;
import org.treesitter.TSParser;
import org.treesitter.TSPoint;
import org.treesitter.TSTree;
import org.treesitter.TreeSitterScss;
import org.treesitter.TreeSitterTsx;
import org.treesitter.TreeSitterTypescript;

/**
 * Runs the native parser on one file. Its C code recurses when it frees an ambiguous parse, and a stack overflow there
 * ends the JVM. The depth is at most the number of parser steps, so the steps are limited, and the parser runs on a
 * thread whose stack holds that many frames. The stack is only reserved: unused pages take no memory.
 */
public final class TreeSitter {
    /** Enough for about 1.3 MB of ordinary code. */
    private static final int MOST_STEPS = 1_000_000;

    private static final int STEPS_PER_REPORT = 100;
    private static final long STACK_BYTES = 512L * MOST_STEPS;
    private static final int CHUNK_BYTES = 4096;
    /** Recovering from a long run of syntax errors takes quadratic time. Valid code takes under a tenth of this. */
    private static final long NANOS_PER_CHARACTER = 10_000;

    private static final Duration SHORTEST_TIME_LIMIT = Duration.ofSeconds(1);

    /** Idle threads end after a minute, which gives back the pages of their stacks. */
    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "script-parser", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    /** Each grammar is a native library, loaded when it is first needed. */
    private static final class TypeScript {
        static final TSLanguage GRAMMAR = new TreeSitterTypescript();
    }

    /** Also reads JavaScript, with or without JSX. */
    private static final class Tsx {
        static final TSLanguage GRAMMAR = new TreeSitterTsx();
    }

    /** Also reads CSS. */
    private static final class Scss {
        static final TSLanguage GRAMMAR = new TreeSitterScss();
    }

    private final String path;
    private final String text;
    /** UTF-16, so that half of a byte offset is an index into the text. */
    private final byte[] bytes;

    private final long start = System.nanoTime();
    private int steps;

    private TreeSitter(String path, String text) {
        this.path = path;
        this.text = text;
        this.bytes = text.getBytes(UTF_16LE);
    }

    /** The tree is freed when {@code reader} returns, so its result must hold no {@link Syntax}. */
    public static <T> T read(String path, String text, Function<Syntax, T> reader) {
        return readMany(parser -> reader.apply(parser.apply(path, text)));
    }

    /** The same for any number of files. {@code reader} is given a function from a path and its text to the tree. */
    public static <T> T readMany(Function<BiFunction<String, String, Syntax>, T> reader) {
        Supplier<T> task = () -> {
            List<TSTree> trees = new ArrayList<>();
            try {
                return reader.apply((path, text) -> {
                    TSTree tree = new TreeSitter(path, text).parse();
                    trees.add(tree);
                    return new Syntax(tree.getRootNode(), path, text);
                });
            } finally {
                trees.forEach(TSTree::close);
            }
        };
        try {
            return CompletableFuture.supplyAsync(task, THREADS).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof LibraryException refused ? refused : e;
        }
    }

    static LibraryException tooComplex(String path, int line, String message) {
        return new LibraryException(Diagnostic.error("script-too-complex", message)
                .at(path, line)
                .withHint("Look for brackets or quotes that are never closed, and move large data to another file."));
    }

    private TSTree parse() {
        try (TSParser parser = new TSParser()) {
            parser.setLanguage(grammarOf(TreePaths.extension(path)));
            TSTree tree = parser.parseWithOptions(
                    new byte[CHUNK_BYTES], null, this::chunk, TSInputEncoding.TSInputEncodingUTF16LE, this::cancels);
            if (tree == null) {
                throw tooComplex(path, 1, "The script is too large or too damaged to be read");
            }
            return tree;
        }
    }

    private static TSLanguage grammarOf(String extension) {
        if (extension.equals("scss")) {
            return Scss.GRAMMAR;
        }
        return extension.endsWith("ts") ? TypeScript.GRAMMAR : Tsx.GRAMMAR;
    }

    private int chunk(byte[] buffer, int offset, TSPoint unused) {
        if (offset >= bytes.length) {
            return 0;
        }
        int count = Math.min(buffer.length, bytes.length - offset);
        System.arraycopy(bytes, offset, buffer, 0, count);
        return count;
    }

    private boolean cancels(TSParseState unused) {
        steps += STEPS_PER_REPORT;
        long limit = SHORTEST_TIME_LIMIT.toNanos() + NANOS_PER_CHARACTER * Math.min(text.length(), MOST_STEPS);
        // Only processor time counts, so that a busy machine refuses nothing. It is slow to load, so it is asked last.
        return steps > MOST_STEPS
                || (System.nanoTime() - start > limit
                        && ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() > limit);
    }
}
