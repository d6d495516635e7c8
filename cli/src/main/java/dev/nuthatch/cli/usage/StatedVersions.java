package dev.nuthatch.cli.usage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values of {@code --package-version}, by package. One that names no package is under the empty name. */
record StatedVersions(Map<String, String> byPackage) {
    private static final Pattern FORM = Pattern.compile("(?:(.+)@)?v?(\\d+\\.\\d+\\.\\d+(?:[-+][0-9A-Za-z.+-]+)?)");

    static StatedVersions parse(List<String> options, Function<String, RuntimeException> misuse) {
        Map<String, String> versions = new HashMap<>();
        for (String option : options) {
            Matcher parts = FORM.matcher(option);
            if (!parts.matches()) {
                throw misuse.apply("--package-version takes one version, as in 1.2.3 or @acme/ui@1.2.3, not " + option);
            }
            if (versions.put(parts.group(1) == null ? "" : parts.group(1), parts.group(2)) != null) {
                throw misuse.apply("--package-version is given twice for one package");
            }
        }
        return new StatedVersions(versions);
    }

    /** Refuses a version that is for none of the packages, or could be for several. */
    void requireAmong(List<String> packages, Function<String, RuntimeException> misuse) {
        List<String> names = packages.stream().distinct().toList();
        for (String name : byPackage.keySet()) {
            if (name.isEmpty() ? names.size() > 1 : !names.contains(name)) {
                throw misuse.apply("--package-version must name one of the packages that are reported on: "
                        + String.join(", ", names));
            }
        }
    }

    Optional<String> of(String packageName) {
        return Optional.ofNullable(byPackage.getOrDefault(packageName, byPackage.get("")));
    }
}
