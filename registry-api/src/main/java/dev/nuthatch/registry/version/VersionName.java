package dev.nuthatch.registry.version;

import dev.nuthatch.common.blob.Hashes;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.semver4j.Semver;

/** What a ref is published as: a release such as {@code 1.2.3}, or {@code preview-<branch slug>}. */
public record VersionName(String text) {
    public static final String LATEST = "latest";
    public static final String BRANCHES = "refs/heads/";
    public static final String TAGS = "refs/tags/";

    /** Why a release for which {@link #isKeptForPreviews} holds is refused. */
    public static final String KEPT_FOR_PREVIEWS = "the versions 0.0.900000000 to 0.0.999999999 are kept for previews";

    private static final String PREVIEW = "preview-";
    private static final int LONGEST_SLUG = 60;
    private static final long PREVIEW_PATCHES = 900_000_000;
    // As in npm, a number has at most 15 digits, and what follows a plus is no part of the version.
    private static final Pattern RELEASE =
            Pattern.compile("v?(\\d{1,15}\\.\\d{1,15}\\.\\d{1,15}(?:-[0-9A-Za-z.-]{1,100})?)(?:\\+[0-9A-Za-z.-]+)?");
    private static final Pattern NAMED_TAG = Pattern.compile(TAGS + "(.{1,214}?)[@/-](v?\\d+\\.\\d+\\.\\d+.*)");

    /** Empty for a tag that is not a version, and for any ref that is neither a tag nor a branch. */
    public static Optional<VersionName> ofRef(String ref) {
        if (ref.startsWith(BRANCHES)) {
            return Optional.of(new VersionName(PREVIEW + slug(ref.substring(BRANCHES.length()))));
        }
        Matcher release = RELEASE.matcher(ref.startsWith(TAGS) ? ref.substring(TAGS.length()) : "");
        return release.matches() && Semver.isValid(release.group(1))
                ? Optional.of(new VersionName(release.group(1)))
                : Optional.empty();
    }

    /**
     * The same, and also for a tag that names its package, as monorepos' do: {@code @acme/ui@1.3.0} or {@code ui-v1.3.0}.
     * Such a tag counts only for a library called {@code acme-ui} or {@code ui}, so that another package's is passed over.
     */
    public static Optional<VersionName> ofRef(String ref, String library) {
        Matcher tag = NAMED_TAG.matcher(ref);
        if (ofRef(ref).isPresent() || !tag.matches()) {
            return ofRef(ref);
        }
        String named = "-" + slug(tag.group(1));
        String own = "-" + slug(library);
        boolean isOwn = named.equals(own)
                || (tag.group(1).contains("/")
                        ? own.equals("-" + slug(tag.group(1).replaceFirst(".*/", "")))
                        : own.endsWith(named));
        return isOwn ? ofRef(TAGS + tag.group(2)) : Optional.empty();
    }

    /** The release that a package's version is. Empty if it is not one. */
    public static Optional<VersionName> ofRelease(String version) {
        return ofRef(TAGS + version);
    }

    /** A ref's version whichever package it names, to put refs in order. */
    public static Optional<VersionName> ofAnyPackage(String ref) {
        Matcher tag = NAMED_TAG.matcher(ref);
        return ofRef(ref).or(() -> tag.matches() ? ofRef(TAGS + tag.group(2)) : Optional.empty());
    }

    /** A name that loses letters here gets a hash in their place, so that branches named in Chinese stay apart. */
    private static String slug(String branch) {
        String plain =
                branch.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        if (!plain.isEmpty() && plain.length() <= LONGEST_SLUG && branch.matches("\\p{ASCII}+")) {
            return plain;
        }
        String start = plain.substring(0, Math.min(plain.length(), LONGEST_SLUG));
        return (start + "-" + Hashes.ofValues(branch).substring(0, 8)).replaceAll("^-|-(?=-)", "");
    }

    public boolean isPreview() {
        return text.startsWith(PREVIEW);
    }

    public boolean isStable() {
        return !text.contains("-");
    }

    /**
     * A client saves an installed preview as a caret range, and for {@code 0.0.x} that matches no other patch number. So
     * each branch has a patch number of its own, and an update stays on the branch.
     *
     * @param branch a number that no other branch has
     */
    public String npmVersion(long branch, int build) {
        return isPreview() ? "0.0." + (PREVIEW_PATCHES + branch) + "-" + text + "." + build : text;
    }

    /** Whether it is a release that the range of an installed preview could match. */
    public boolean isKeptForPreviews() {
        return text.matches("0\\.0\\.9\\d{8}(-.*)?");
    }

    /** Text whose byte order is the semver order of releases, for the database to sort by. */
    public String sortKey() {
        String[] parts = text.split("-", 2);
        return keyOf(parts[0]) + (parts.length == 1 ? "~" : "!" + keyOf(parts[1]));
    }

    /** Numbers come before words, and shorter numbers before longer ones. */
    private static String keyOf(String identifiers) {
        return Arrays.stream(identifiers.split("\\.", -1))
                .map(part -> part.matches("\\d+")
                        ? "#" + String.format(Locale.ROOT, "%03d", part.length()) + part
                        : "$" + part)
                .collect(Collectors.joining(","));
    }
}
