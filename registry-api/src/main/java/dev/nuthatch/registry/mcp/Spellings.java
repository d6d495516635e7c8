package dev.nuthatch.registry.mcp;

import dev.nuthatch.common.text.Names;
import dev.nuthatch.registry.version.VersionName;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.semver4j.Semver;

/** The ways in which a model may name a component, a page or a version. */
final class Spellings {
    private static final Pattern RANGE = Pattern.compile("[~^]?\\d{1,9}(\\.(\\d{1,9}|[x*])){0,2}");

    private Spellings() {}

    /** The candidate that has this name as written, and else whatever the case and separators. A first spelling wins. */
    static <T> Optional<T> best(String wanted, List<T> candidates, Function<T, List<String>> spellings) {
        String folded = Names.folded(wanted);
        return Stream.<Predicate<List<String>>>of(
                        names -> names.get(0).equals(wanted),
                        names -> Names.folded(names.get(0)).equals(folded),
                        names -> names.contains(wanted),
                        names -> names.stream().map(Names::folded).anyMatch(folded::equals))
                .flatMap(fits -> candidates.stream().filter(candidate -> fits.test(spellings.apply(candidate))))
                .findFirst();
    }

    /**
     * That version, or the highest release in that range.
     *
     * @param versions highest first
     */
    static Optional<String> version(String wanted, List<String> versions) {
        String plain = wanted.replaceFirst("^[v=](?=\\d)", "");
        return Optional.of(plain)
                .filter(versions::contains)
                .or(() -> versions.stream()
                        .filter(name -> RANGE.matcher(plain).matches() && !new VersionName(name).isPreview())
                        .filter(name -> Optional.ofNullable(Semver.parse(name))
                                .filter(release -> release.satisfies(plain))
                                .isPresent())
                        .findFirst());
    }
}
