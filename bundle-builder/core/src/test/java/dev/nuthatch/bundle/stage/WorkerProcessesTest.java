package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nuthatch.bundle.toolchain.NodeWorker;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The limits here only end a test that would otherwise hang. */
@Timeout(value = 4, unit = TimeUnit.MINUTES)
class WorkerProcessesTest {
    private final List<ProcessHandle> before =
            ProcessHandle.current().children().toList();
    private final BundleBuilder builder = new BundleBuilder(
            Built.BLOBS, LibraryFixture.CACHE, Built.WORK, new NodeWorker.Limits(Duration.ofHours(1), 512));
    private final ProcessHandle worker = ProcessHandle.current()
            .children()
            .filter(Predicate.not(before::contains))
            .findFirst()
            .orElseThrow();
    private final FutureTask<Built> endless = new FutureTask<>(() -> build("@while true { $a: 1; }"));
    private final Thread thread = new Thread(endless);

    @AfterEach
    void close() {
        builder.close();
    }

    private Built build(String sass) {
        return Built.by(
                builder, "processes", LibraryFixture.withButton("ui").with("src/components/button/style.scss", sass));
    }

    /** Returns the worker's descendants once Sass is among them and busy. */
    private List<ProcessHandle> startEndlessBuild() throws InterruptedException {
        thread.start();
        while (worker.descendants()
                .noneMatch(child -> child.info().command().orElse("").endsWith("/dart")
                        && child.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() > 1000)) {
            Thread.sleep(100);
        }
        return worker.descendants().toList();
    }

    private void assertEndsAndLeavesNothing(List<ProcessHandle> children) throws Exception {
        assertThatThrownBy(endless::get).isInstanceOf(ExecutionException.class);
        for (ProcessHandle child : children) {
            child.onExit().get();
        }
        assertThat(build("a { top: 1px + 1px }").stylesOf("button")).contains("a{top:2px}");
    }

    @Test
    void anInterruptedBuildStopsItsCompilersAndFreesTheBuilder() throws Exception {
        List<ProcessHandle> children = startEndlessBuild();

        thread.interrupt();

        assertEndsAndLeavesNothing(children);
    }

    @Test
    void aWorkerThatIsKilledTakesItsCompilersWithIt() throws Exception {
        List<ProcessHandle> children = startEndlessBuild();

        worker.destroyForcibly();

        assertEndsAndLeavesNothing(children);
    }
}
