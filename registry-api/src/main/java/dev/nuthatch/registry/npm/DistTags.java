package dev.nuthatch.registry.npm;

import dev.nuthatch.registry.library.LibraryRow;
import dev.nuthatch.registry.version.VersionName;
import dev.nuthatch.registry.web.Problem;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The dist-tags of one of a library's npm names. Changing them needs the library's lock. */
public record DistTags(LibraryRow library, String name) {
    /** What a URL can hold as it is. */
    private static final Pattern FORM = Pattern.compile("[\\w][\\w.~-]{0,99}");
    /** What a client would take for a version or a range, and so could never install by. */
    private static final Pattern RANGE = Pattern.compile("v?(\\d+|[xX])(\\.(\\d+|[xX])(\\.(\\d+|[xX]).*)?)?");

    private static final String OTHER_PRERELEASES = "next";

    /** Returns the tag if a release can have it. */
    public static String valid(String tag) {
        objection(tag).ifPresent(reason -> {
            throw Problem.badRequest("'" + tag + "' cannot be a dist-tag: " + reason);
        });
        return tag;
    }

    private static Optional<String> objection(String tag) {
        if (!FORM.matcher(tag).matches()) {
            return Optional.of("use up to 100 letters, digits, dots, hyphens and underscores");
        } else if (RANGE.matcher(tag).matches()) {
            return Optional.of("it would be read as a range of versions");
        } else if (new VersionName(tag).isPreview()) {
            return Optional.of("those that start with preview- follow the library's branches");
        }
        return Optional.empty();
    }

    /** The highest stable release, or while there is none, the highest prerelease. */
    static Optional<String> highest(List<PackageRow> rows) {
        return rows.stream()
                .map(row -> new VersionName(row.builtFor))
                .filter(version -> !version.isPreview())
                .max(Comparator.comparing(VersionName::isStable).thenComparing(VersionName::sortKey))
                .map(VersionName::text);
    }

    /**
     * Gives a new release the tag that its publisher asked for. As on npm, {@code latest} stays where it is unless that is
     * the tag.
     *
     * @param earlier the name's packages, without the new one
     */
    public void publishAs(String tag, VersionName release, List<PackageRow> earlier) {
        Map<String, String> tags = library.readDistTags(name);
        if (release.isStable()) {
            highest(earlier).ifPresent(latest -> tags.putIfAbsent(VersionName.LATEST, latest));
        }
        tags.put(tag, release.text());
        library.writeDistTags(name, tags);
    }

    /**
     * Gives a new release the tag that its version calls for: {@code latest}, or {@code beta} for {@code 2.0.0-beta.1}.
     * Git tags arrive in any order, so a tag never moves down.
     */
    public void publish(VersionName release) {
        String tag = release.isStable() ? VersionName.LATEST : channelOf(release);
        Optional<VersionName> holder =
                Optional.ofNullable(library.readDistTags(name).get(tag)).map(VersionName::new);
        boolean moves = holder.map(held ->
                        held.sortKey().compareTo(release.sortKey()) < 0 || (release.isStable() && !held.isStable()))
                // Until it is set, latest is computed.
                .orElse(!release.isStable());
        if (moves) {
            set(tag, release.text());
        }
    }

    private static String channelOf(VersionName prerelease) {
        String word = prerelease.text().split("-", 2)[1].replaceFirst("[^A-Za-z].*", "");
        return objection(word).isPresent() || word.equals(VersionName.LATEST) ? OTHER_PRERELEASES : word;
    }

    void set(String tag, String version) {
        Map<String, String> tags = library.readDistTags(name);
        tags.put(tag, version);
        library.writeDistTags(name, tags);
    }

    /** Returns false if no such tag was set. */
    boolean remove(String tag) {
        Map<String, String> tags = library.readDistTags(name);
        boolean removed = tags.remove(tag) != null;
        library.writeDistTags(name, tags);
        return removed;
    }
}
