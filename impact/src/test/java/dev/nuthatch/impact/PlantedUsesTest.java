package dev.nuthatch.impact;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nuthatch.common.component.Signature.Kind;
import dev.nuthatch.common.json.Json;
import dev.nuthatch.common.text.Names;
import dev.nuthatch.impact.inventory.Inventory;
import dev.nuthatch.impact.judge.Impact;
import dev.nuthatch.impact.judge.PackageApi;
import dev.nuthatch.impact.scan.AppScan;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Plants uses of changed members in each syntax, with random names, line ends, encodings and blank lines. */
class PlantedUsesTest {
    private static final int SEEDS = Integer.getInteger("fuzz.seeds", 4);
    private static final List<String> WORDS = List.of(
            "amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heron", "ivory", "jetty", "kelp", "larch",
            "moss", "north");
    private static final List<String> ROLES = List.of(
            "COMP", "GONE", "PART", "PROP", "EVENT", "SLOT", "METHOD", "MODEL", "VALUE", "FUNC", "NEEDED", "FLIPS",
            "VAR");
    private static final Pattern PLACEHOLDER = Pattern.compile("(" + String.join("|", ROLES) + ")(-(?!more)|\\^)?");

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String framework : List.of("vue", "react")) {
            try (InputStream file = PlantedUsesTest.class.getResourceAsStream("/" + framework + "-uses.txt")) {
                Stream.of(new String(file.readAllBytes(), UTF_8).split("\n=== ", -1))
                        .skip(1)
                        .forEach(one -> all.add(
                                Arguments.of(framework, one.lines().findFirst().orElseThrow(), one)));
            }
        }
        return all.stream();
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("cases")
    void everyPlantedUseIsFoundAtItsLineAndAnUntouchedAppHasNone(String framework, String title, String app) {
        for (int seed = 1; seed <= SEEDS; seed++) {
            Random random = new Random(seed * 31L + title.hashCode());
            Map<String, String> names = names(random);
            Map<String, String> spared = new HashMap<>();
            names.forEach((role, name) -> spared.put(role, name + "Kept"));
            boolean react = framework.equals("react");
            PackageApi before = add(add(new Kit(react), react, names, false), react, spared, false)
                    .api();
            PackageApi after = add(add(new Kit(react), react, names, true), react, spared, false)
                    .api();
            Impact impact = new Impact(before, after);

            List<String> expected = new ArrayList<>();
            AppScan scan = plant(app, names, random, expected);
            assertThat(scan.warnings()).as("seed %d", seed).isEmpty();
            assertThat(impact.on(scan.inventory()))
                    .as("seed %d", seed)
                    .map(found -> Kit.brief(found).replaceFirst(" \\w+", ""))
                    .containsExactlyInAnyOrderElementsOf(expected);
            assertThat(impact.on(Json.read(Json.text(scan.inventory()), Inventory.class)))
                    .as("as a registry gets it")
                    .hasSameSizeAs(expected);

            assertThat(new Impact(before, before).on(scan.inventory())).isEmpty();
            String untouched = app.replaceAll("(?m)^.*(k-panel|<Panel).*$", "");
            assertThat(impact.on(
                            plant(untouched, spared, random, new ArrayList<>()).inventory()))
                    .as("seed %d, using only what stays", seed)
                    .isEmpty();
        }
    }

    private static Map<String, String> names(Random random) {
        List<String> words = new ArrayList<>(WORDS);
        Collections.shuffle(words, random);
        Map<String, String> names = new HashMap<>();
        for (String role : ROLES) {
            String name = words.remove(0) + Names.pascal(WORDS.get(random.nextInt(WORDS.size())));
            names.put(
                    role,
                    role.matches("COMP|GONE|PART")
                            ? Names.pascal(name)
                            : role.equals("VAR") ? "--k-" + Names.kebab(name) : name);
        }
        return names;
    }

    private static Kit add(Kit kit, boolean react, Map<String, String> names, boolean changed) {
        if (!names.get("COMP").endsWith("Kept")) {
            kit.component("Panel")
                    .prop(names.get("NEEDED"), "string", null, changed, null)
                    .prop(names.get("FLIPS"), "string", changed ? "'b'" : "'a'", false, null);
        }
        kit.component(names.get("COMP"))
                .prop(
                        "tone",
                        changed ? "'calm' | 'loud'" : "'calm' | 'loud' | '" + names.get("VALUE") + "'",
                        null,
                        false,
                        null);
        if (changed) {
            return kit;
        }
        kit.prop(names.get("PROP")).member(Kind.METHOD, names.get("METHOD"));
        if (react) {
            kit.prop("on" + Names.pascal(names.get("EVENT"))).component(names.get("COMP") + "." + names.get("PART"));
        } else {
            kit.prop(names.get("MODEL"))
                    .member(Kind.EVENT, "update:" + names.get("MODEL"))
                    .member(Kind.EVENT, names.get("EVENT"))
                    .member(Kind.SLOT, names.get("SLOT"));
        }
        return kit.component(names.get("GONE")).function(names.get("FUNC")).variable(names.get("VAR"));
    }

    private static AppScan plant(String app, Map<String, String> names, Random random, List<String> expected) {
        String named = PLACEHOLDER.matcher(app).replaceAll(found -> {
            String name = names.get(found.group(1));
            return found.group(2) == null ? name : found.group(2).equals("-") ? Names.kebab(name) : Names.pascal(name);
        });
        Map<String, byte[]> files = new HashMap<>();
        for (String file : Stream.of(named.split("\n--- ", -1)).skip(1).toList()) {
            String path = file.lines().findFirst().orElseThrow();
            List<String> lines = new ArrayList<>();
            file.lines().skip(1).forEach(line -> {
                lines.addAll(Collections.nCopies(random.nextInt(3), ""));
                String[] parts = line.split(" ⟸ ", -1);
                lines.add(parts[0]);
                Stream.of(parts)
                        .skip(1)
                        .flatMap(all -> Stream.of(all.split(", ", -1)))
                        .forEach(finding -> expected.add(path + ":" + lines.size() + " " + finding));
            });
            String text = String.join(random.nextBoolean() ? "\n" : "\r\n", lines);
            files.put(
                    path,
                    random.nextBoolean()
                            ? text.getBytes(UTF_8)
                            : ("\ufeff" + text).getBytes(random.nextBoolean() ? UTF_8 : UTF_16LE));
        }
        return AppScan.of(files, "kit");
    }
}
