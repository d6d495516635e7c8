package dev.nuthatch.registry.push;

import java.io.IOException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.internal.submodule.SubmoduleValidator;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.ReceivePack;

/** Says why a push lacks part of its history, where JGit would give only the id of a missing commit. */
final class ShallowAwareReceivePack extends ReceivePack {
    ShallowAwareReceivePack(Repository repository) {
        super(repository);
    }

    @Override
    protected void receivePackAndCheckConnectivity()
            throws IOException, SubmoduleValidator.SubmoduleValidationException {
        try {
            super.receivePackAndCheckConnectivity();
        } catch (MissingObjectException e) {
            throw new IOException(
                    "the push lacks part of its history (" + e.getMessage()
                            + "), as one from a shallow clone does. Run git fetch --unshallow"
                            + " and push again. In CI, set fetch-depth: 0 (GitHub Actions) or GIT_DEPTH: 0 (GitLab)",
                    e);
        }
    }
}
