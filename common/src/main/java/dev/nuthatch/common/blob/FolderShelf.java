package dev.nuthatch.common.blob;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.text.TreePaths;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Keys as paths below a folder. With {@code durable}, writes survive a power cut. */
record FolderShelf(Path root, boolean durable) implements Shelf {
    @Override
    public boolean has(String key) {
        return root.resolve(key).toFile().exists();
    }

    @Override
    public Optional<byte[]> read(String key) {
        try {
            return Optional.of(Files.readAllBytes(root.resolve(key)));
        } catch (NoSuchFileException absent) {
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException("Could not read blob " + key.replace("/", "") + ": " + e, e);
        }
    }

    @Override
    public void write(String key, byte[] content) {
        AtomicFile.write(root.resolve(key), content, durable);
    }

    @Override
    public void move(String from, String to) {
        try {
            Files.createDirectories(root.resolve(TreePaths.parent(to)));
            Files.setLastModifiedTime(root.resolve(from), FileTime.from(Instant.now()));
            Files.move(root.resolve(from), root.resolve(to), StandardCopyOption.ATOMIC_MOVE);
        } catch (NoSuchFileException movedAlready) {
            return;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void delete(String key) {
        try {
            Files.deleteIfExists(root.resolve(key));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<Item> list(String folder) {
        // Files come and go meanwhile, which java.io takes in its stride.
        return Stream.of(requireNonNullElse(root.resolve(folder).toFile().listFiles(), new File[0]))
                .map(file -> new Item(folder + "/" + file.getName(), Instant.ofEpochMilli(file.lastModified())))
                .toList();
    }
}
