package dev.nuthatch.registry.source;

import dev.nuthatch.common.source.SourceTree;
import dev.nuthatch.registry.version.VersionName;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/** The commits and tags of one open repository. */
public final class GitLog {
    private static final int LONGEST_SUBJECT = 300;
    private static final int LONGEST_MESSAGE = 20_000;
    private static final Pattern SIGNATURE = Pattern.compile("(?ms)^-----BEGIN (\\w+ SIGNATURE|SIGNED MESSAGE)-----.*");
    private static final Pattern CODE = Pattern.compile(".*\\.(vue|[cm]?[jt]sx?|css|s[ac]ss|less|styl)");

    /** {@code author} is a name, and never an e-mail address. */
    public record Commit(String id, String author, Instant date, String subject) {}

    /** Newest first, without merges. {@code more} says that earlier ones were left out. */
    public record Range(List<Commit> commits, boolean more) {}

    /** A lightweight tag has no {@code author} and no {@code message}. */
    public record Tag(
            String name, @Nullable String author, @Nullable String message) {}

    /**
     * Which commits count.
     *
     * @param paths files and folders, one of which a commit must change; empty for all commits
     * @param onlyCode whether docs, demos and tests in those folders are passed over
     */
    public record Scope(List<String> paths, boolean onlyCode) {
        public static final Scope ALL = new Scope(List.of(), false);
    }

    private final Repository repository;

    GitLog(Repository repository) {
        this.repository = repository;
    }

    /** An upload names a commit that the registry may never have been sent. */
    boolean has(String commit) throws IOException {
        if (!ObjectId.isId(commit) || !repository.getObjectDatabase().has(ObjectId.fromString(commit))) {
            return false;
        }
        return repository.open(ObjectId.fromString(commit)).getType() == Constants.OBJ_COMMIT;
    }

    boolean has(String commit, String path) throws IOException {
        if (!has(commit)) {
            return false;
        }
        try (TreeWalk found = TreeWalk.forPath(
                repository,
                path,
                repository.parseCommit(ObjectId.fromString(commit)).getTree())) {
            return found != null;
        }
    }

    /** As {@code git log from..to}. With no {@code from}, the range starts at the first commit. */
    Range range(@Nullable String from, String to, Scope scope, int most) throws IOException {
        List<Commit> commits = new ArrayList<>();
        try (RevWalk walk = new RevWalk(repository);
                TreeWalk trees = new TreeWalk(repository, walk.getObjectReader())) {
            walk.setRevFilter(RevFilter.NO_MERGES);
            walk.markStart(walk.parseCommit(ObjectId.fromString(to)));
            if (from != null) {
                walk.markUninteresting(walk.parseCommit(ObjectId.fromString(from)));
            }
            for (RevCommit commit : walk) {
                if (scope.paths().isEmpty() || changes(walk, trees, commit, scope)) {
                    if (commits.size() == most) {
                        return new Range(List.copyOf(commits), true);
                    }
                    commits.add(new Commit(
                            commit.name(),
                            nameOf(commit.getAuthorIdent()),
                            commit.getAuthorIdent() == null
                                    ? Instant.ofEpochSecond(commit.getCommitTime())
                                    : commit.getAuthorIdent().getWhenAsInstant(),
                            shown(commit.getShortMessage(), LONGEST_SUBJECT)));
                }
            }
        }
        return new Range(List.copyOf(commits), false);
    }

    private static boolean changes(RevWalk walk, TreeWalk trees, RevCommit commit, Scope scope) throws IOException {
        trees.reset();
        trees.setRecursive(true);
        trees.setFilter(AndTreeFilter.create(PathFilterGroup.createFromStrings(scope.paths()), TreeFilter.ANY_DIFF));
        if (commit.getParentCount() == 0) {
            trees.addTree(new EmptyTreeIterator());
        } else {
            trees.addTree(walk.parseCommit(commit.getParent(0)).getTree());
        }
        trees.addTree(commit.getTree());
        while (trees.next()) {
            if (!scope.onlyCode() || isCode(trees.getPathString(), scope)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isCode(String file, Scope scope) {
        return CODE.matcher(file).matches()
                && scope.paths().stream()
                        .anyMatch(path ->
                                file.startsWith(path) && !SourceTree.isTestOrDemo(file.substring(path.length())));
    }

    /** The tag of this commit that names the release. */
    Optional<Tag> tag(String library, VersionName release, String commit) throws IOException {
        try (RevWalk walk = new RevWalk(repository)) {
            for (Ref ref : repository.getRefDatabase().getRefsByPrefix(VersionName.TAGS)) {
                if (VersionName.ofRef(ref.getName(), library).equals(Optional.of(release))
                        && walk.peel(walk.parseAny(ref.getObjectId())).name().equals(commit)) {
                    String name = ref.getName().substring(VersionName.TAGS.length());
                    if (!(walk.parseAny(ref.getObjectId()) instanceof RevTag annotated)) {
                        return Optional.of(new Tag(name, null, null));
                    }
                    String message =
                            SIGNATURE.matcher(annotated.getFullMessage()).replaceFirst("");
                    return Optional.of(new Tag(
                            name,
                            annotated.getTaggerIdent() == null ? null : nameOf(annotated.getTaggerIdent()),
                            message.isBlank() ? null : shown(message, LONGEST_MESSAGE)));
                }
            }
        }
        return Optional.empty();
    }

    private static String nameOf(@Nullable PersonIdent person) {
        String name = person == null ? "" : shown(person.getName(), LONGEST_SUBJECT);
        return name.isEmpty() ? "Unknown" : name;
    }

    private static String shown(String written, int longest) {
        String text = People.withoutAddresses(written.replace("\r\n", "\n").strip());
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }
}
