package dev.nuthatch.registry.remote;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.eclipse.jgit.internal.storage.file.FileRepository;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ProgressMonitor;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.transport.PackParser;

/**
 * A library's repository, opened for one fetch, that takes only so many bytes. JGit has no limit for a fetch, but every
 * transport stores what it receives through the repository's inserter.
 */
final class LimitedRepository extends FileRepository {
    private final Repository shared;
    private final long mostBytes;
    private long received;

    LimitedRepository(Repository shared, long mostBytes) throws IOException {
        super(shared.getDirectory());
        this.shared = shared;
        this.mostBytes = mostBytes;
    }

    /** The exception that ends such a fetch reaches the caller in other words, which differ by transport. */
    boolean isOverLimit() {
        return received > mostBytes;
    }

    @Override
    public ObjectInserter newObjectInserter() {
        ObjectInserter inserter = super.newObjectInserter();
        return new ObjectInserter.Filter() {
            @Override
            protected ObjectInserter delegate() {
                return inserter;
            }

            @Override
            public PackParser newPackParser(InputStream pack) throws IOException {
                return inserter.newPackParser(new ProxyInputStream(pack) {
                    @Override
                    protected void afterRead(int bytes) throws IOException {
                        count(Math.max(0, bytes));
                    }
                });
            }

            /** A server that only serves files sends loose objects too. */
            @Override
            public ObjectId insert(int type, byte[] content) throws IOException {
                count(content.length);
                return inserter.insert(type, content);
            }
        };
    }

    /**
     * A redirect would lead away from the remote that the admin named, and take the credential along. It is turned off
     * on each call, since JGit reads a recently written file again and would forget the setting.
     */
    @Override
    public FileBasedConfig getConfig() {
        FileBasedConfig config = super.getConfig();
        config.setBoolean("http", null, "followRedirects", false);
        return config;
    }

    /** It runs in the background, after this one is closed. */
    @Override
    public void autoGC(ProgressMonitor monitor) {
        shared.autoGC(monitor);
    }

    private void count(int bytes) throws IOException {
        received += bytes;
        if (isOverLimit()) {
            throw new IOException("The fetch is too large");
        }
    }
}
