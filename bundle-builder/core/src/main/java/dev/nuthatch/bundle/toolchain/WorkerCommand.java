package dev.nuthatch.bundle.toolchain;

import java.nio.file.Path;
import java.util.Map;

/** How the Node worker is started. */
final class WorkerCommand {
    private WorkerCommand() {}

    /** {@code scratch} is a folder for this process alone. */
    static ProcessBuilder of(Toolchain toolchain, int heapMegabytes, Path scratch) {
        ProcessBuilder command = new ProcessBuilder(
                        toolchain.node(),
                        "--expose-gc",
                        "--max-old-space-size=" + heapMegabytes,
                        // A build is over before V8's best compiler or a full collection has paid for itself.
                        "--no-turbofan",
                        "--invocation-count-for-maglev=2000",
                        "--initial-old-space-size=" + heapMegabytes / 4,
                        "--min-semi-space-size=16",
                        "--max-semi-space-size=64",
                        "--no-parallel-scavenge",
                        toolchain.workerScript().toString(),
                        scratch.toString())
                .directory(toolchain.home().toFile());
        // The worker handles pushed files, so it gets none of the service's secrets.
        Map<String, String> environment = command.environment();
        environment.clear();
        environment.put("NODE_ENV", "production");
        environment.put("NO_COLOR", "1");
        environment.put(
                "NODE_COMPILE_CACHE", toolchain.home().resolve("compile-cache").toString());
        environment.put(
                "ROLLDOWN_WORKER_THREADS", String.valueOf(Runtime.getRuntime().availableProcessors()));
        // Both spare page faults: Rolldown would hand its memory back between one format and the next.
        environment.put("MIMALLOC_PURGE_DELAY", "5000");
        environment.put("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1");
        return command;
    }
}
