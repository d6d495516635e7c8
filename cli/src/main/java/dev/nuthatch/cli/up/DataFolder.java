package dev.nuthatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.common.blob.AtomicFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.Supplier;

/** An instance's data. It is locked while open, so that two instances cannot share it. */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "1";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    static DataFolder open(Path folder) throws IOException {
        Path root = Files.createDirectories(folder).toRealPath();
        FileChannel lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new Failure(
                    "Another nuthatch up is using " + root + ". Stop it, or choose another folder with --data");
        }
        DataFolder data = new DataFolder(root, lock);
        String format = data.kept("format", () -> FORMAT);
        if (!format.equals(FORMAT)) {
            data.close();
            throw new Failure(root + " has data of format " + format + ", and this Nuthatch reads format " + FORMAT
                    + ". Use a newer Nuthatch");
        }
        return data;
    }

    static boolean isInUse(Path folder) throws IOException {
        try (FileChannel lock =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        }
    }

    Path root() {
        return root;
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(root.resolve(name));
    }

    Path log(String process) throws IOException {
        return folder("logs").resolve(process + ".log");
    }

    /** A random secret, made on first use, that only this user can read. */
    String secret(String name) throws IOException {
        createSecretsFolder();
        return kept("secrets/" + name, () -> {
            byte[] random = new byte[20];
            new SecureRandom().nextBytes(random);
            return HexFormat.of().formatHex(random);
        });
    }

    void createSecretsFolder() throws IOException {
        Files.setPosixFilePermissions(folder("secrets"), PosixFilePermissions.fromString("rwx------"));
    }

    private String kept(String name, Supplier<String> initial) throws IOException {
        Path file = root.resolve(name);
        if (!Files.exists(file)) {
            AtomicFile.write(file, (initial.get() + "\n").getBytes(UTF_8), true);
        }
        return Files.readString(file).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
