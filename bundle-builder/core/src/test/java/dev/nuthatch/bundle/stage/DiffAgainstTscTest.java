package dev.nuthatch.bundle.stage;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.diff.ApiDiff;
import dev.nuthatch.common.diff.Change;
import dev.nuthatch.common.fixture.LibraryFixture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changes many components at random, and has TypeScript judge the diff by compiling an app against both versions. */
class DiffAgainstTscTest {
    private static final int COMPONENTS = Integer.getInteger("fuzz.seeds", 120);
    private static final int FIRST = Integer.getInteger("fuzz.first", 0);

    @TempDir
    Path app;

    /** A component with one member of each kind, or with none of the kind that is {@code removed}. */
    private record Api(List<RandomType> types, boolean required, int removed, boolean needsMore) {
        static final int PROP = 0;
        static final int EVENT = 1;
        static final int SLOT = 2;
        static final int METHOD = 3;

        static Api any(Random random) {
            return new Api(
                    List.of(
                            RandomType.any(random, 3),
                            RandomType.function(random, 2),
                            RandomType.object(random, 2),
                            RandomType.function(random, 2)),
                    random.nextInt(4) == 0,
                    -1,
                    false);
        }

        Api eased(Random random) {
            int kind = random.nextInt(types.size());
            RandomType type = types.get(kind);
            int i = random.nextInt(Math.max(1, type.parts().size() - (kind == EVENT ? 1 : 0)));
            return random.nextInt(10) == 0
                    ? new Api(types, false, removed, false)
                    : with(
                            kind,
                            kind == PROP
                                    ? type.eased(random, true)
                                    : type.with(
                                            i,
                                            part -> part.eased(
                                                    random,
                                                    kind == METHOD
                                                            && i < type.parts().size() - 1)));
        }

        Api changed(Random random) {
            int kind = random.nextInt(types.size());
            RandomType next = types.get(kind).changed(random);
            return switch (random.nextInt(12)) {
                case 0 -> new Api(types, required, kind, false);
                case 1 -> new Api(types, true, removed, false);
                case 2 -> new Api(types, required, removed, true);
                default -> kind == PROP || next.form() == types.get(kind).form() ? with(kind, next) : changed(random);
            };
        }

        private Api with(int kind, RandomType type) {
            List<RandomType> changed = new ArrayList<>(types);
            changed.set(kind, type);
            return new Api(changed, required, removed, needsMore);
        }

        String source(Random random) {
            List<String> named = new ArrayList<>();
            List<String> members = new ArrayList<>(List.of(
                    "value" + (required ? ": " : "?: ") + types.get(PROP).spelt(random, named),
                    "pick: [" + types.get(EVENT).parameters(random, named) + "]",
                    "row(props: " + types.get(SLOT).spelt(random, named) + "): any",
                    "run: (() => {}) as unknown as " + types.get(METHOD).spelt(random, named)));
            if (removed >= 0) {
                members.set(removed, "");
            }
            return """
                    <script setup lang="ts">
                    %s
                    defineProps<{ other%s: string; %s }>();
                    defineEmits<{ other: []; %s }>();
                    defineSlots<{ other(): any; %s }>();
                    defineExpose({ %s });
                    </script>
                    <template><b /></template>
                    """.formatted(
                            named.stream().map(type -> "export " + type).collect(Collectors.joining("\n")),
                            needsMore ? "" : "?",
                            members.get(PROP),
                            members.get(EVENT),
                            members.get(SLOT),
                            members.get(METHOD));
        }

        String uses(String name, Random random) {
            List<String> lines = new ArrayList<>();
            List<String> named = new ArrayList<>();
            String given = required ? "value: some<never>(), " : "";
            types.get(PROP)
                    .samples(random, named)
                    .forEach(value -> lines.add("take<Is['$props']>({ value: " + value + " });"));
            List<RandomType> arguments = types.get(EVENT).parts();
            List<Integer> places =
                    IntStream.range(0, arguments.size() - 1).boxed().toList();
            lines.add("take<Is['$props']>({ %sonPick: (%s) => { %s } });"
                    .formatted(
                            given,
                            places.stream().map(i -> "a" + i).collect(Collectors.joining(", ")),
                            places.stream()
                                    .map(i -> arguments.get(i).reads("a" + i, random, named))
                                    .collect(Collectors.joining())));
            lines.add("take<Is['$slots']['row']>((props) => { %s });"
                    .formatted(types.get(SLOT).reads("props", random, named)));
            lines.add(types.get(METHOD).reads("some<Is>().run", random, named));
            return """
                    import type { %s as Component } from 'ui';
                    type Is = InstanceType<typeof Component>;
                    declare function some<T>(): T;
                    declare function take<T>(value: T): void;
                    %s
                    %s
                    """.formatted(name, String.join("\n", named), String.join("\n", lines));
        }
    }

    @Test
    void whatStopsCompilingBreaksAndWhatIsRespeltOrEasedDoesNot() throws Exception {
        LibraryFixture before = LibraryFixture.named("ui");
        LibraryFixture after = LibraryFixture.named("ui");
        Map<String, String> stories = new TreeMap<>();
        Set<String> respelt = new TreeSet<>();
        Set<String> harmless = new TreeSet<>();
        for (int seed = FIRST; seed < FIRST + COMPONENTS; seed++) {
            Random random = new Random(new Random(seed).nextLong());
            String name = "Seed" + seed;
            Api was = Api.any(random);
            Api now = seed % 6 == 0 ? was : seed % 6 < 3 ? was.eased(random) : was.changed(random);
            String one = was.source(random);
            String other = now.source(random);
            before = before.component("seed" + seed, one);
            after = after.component("seed" + seed, other);
            stories.put(name, one + other);
            Files.writeString(app.resolve(name + ".ts"), was.uses(name, random));
            if (seed % 6 < 3) {
                harmless.add(name);
            }
            if (seed % 6 == 0) {
                respelt.add(name);
            }
        }
        Built first = Built.of(before);
        Built second = Built.of(after);
        ApiDiff diff = ApiDiff.between(first.api(), second.api());
        Set<String> breaking = diff.breaking().stream().map(Change::component).collect(Collectors.toSet());

        assertThat(failingAgainst(first)).isEmpty();
        Map<String, String> failing = failingAgainst(second);
        assertThat(failing).hasSizeGreaterThan(COMPONENTS / 8);
        assertThat(failing.keySet().stream()
                        .filter(name -> !breaking.contains(name))
                        .map(name -> failing.get(name) + "\n" + stories.get(name)))
                .as("missed")
                .isEmpty();
        assertThat(diff.changes().stream()
                        .filter(change -> (change.breaking() ? harmless : respelt).contains(change.component()))
                        .map(change -> change.describe() + "\n" + stories.get(change.component())))
                .as("invented")
                .isEmpty();
    }

    /** The first error of each component whose uses do not compile. */
    private Map<String, String> failingAgainst(Built library) throws IOException, InterruptedException {
        Path modules = LibraryFixture.CHECKOUT.resolve("node_modules").toRealPath();
        Path installed = app.resolve("node_modules");
        for (Map.Entry<String, String> file : library.output().under("package").entrySet()) {
            Path target = installed.resolve(file.getKey().replaceFirst("package", "ui"));
            Files.createDirectories(target.getParent());
            Files.write(target, Built.BLOBS.get(file.getValue()));
        }
        Path vue = Files.createSymbolicLink(installed.resolve("vue"), modules.resolve("vue"));
        Files.writeString(app.resolve("tsconfig.json"), """
                { "compilerOptions": { "strict": true, "noEmit": true, "skipLibCheck": true, "module": "preserve", "types": [] } }
                """);
        Process tsc = new ProcessBuilder(
                        modules.resolve(".bin/node").toString(),
                        modules.resolve("typescript/bin/tsc").toString())
                .directory(app.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(tsc.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Files.delete(vue);
        Map<String, String> failing = new TreeMap<>();
        Pattern.compile("(?m)^(\\w+)\\.ts\\(.*")
                .matcher(output)
                .results()
                .forEach(error -> failing.putIfAbsent(error.group(1), error.group()));
        assertThat(tsc.waitFor() == 0).as(output).isEqualTo(failing.isEmpty());
        return failing;
    }
}
