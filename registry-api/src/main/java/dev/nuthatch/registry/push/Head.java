package dev.nuthatch.registry.push;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.jspecify.annotations.Nullable;

/** A repository's HEAD, which is the branch that a clone checks out. */
public final class Head {
    private static final List<String> USUAL = List.of("refs/heads/main", "refs/heads/master");

    private Head() {}

    /**
     * Points it at the first of these that exists: the preferred branch, main, master, where it points now, any branch.
     *
     * @param preferred the full name of the remote's default branch, if the library follows one
     */
    public static void update(Repository repository, @Nullable String preferred) throws IOException {
        List<String> branches = repository.getRefDatabase().getRefsByPrefix(Constants.R_HEADS).stream()
                .map(Ref::getName)
                .toList();
        String current = repository.getFullBranch();
        Optional<String> chosen = Stream.of(
                        Stream.ofNullable(preferred), USUAL.stream(), Stream.ofNullable(current), branches.stream())
                .flatMap(names -> names)
                .filter(branches::contains)
                .findFirst();
        if (chosen.isPresent() && !chosen.get().equals(current)) {
            repository.updateRef(Constants.HEAD).link(chosen.get());
        }
    }
}
