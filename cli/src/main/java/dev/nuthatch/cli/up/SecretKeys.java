package dev.nuthatch.cli.up;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.cli.host.Failure;
import dev.nuthatch.cli.host.Folders;
import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.text.DecodedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The keys that encrypt the credentials in a data folder's database. */
public final class SecretKeys {
    /** In a data folder. It has one key to a line, and the first encrypts. */
    public static final String FILE = "secrets/secret-key";

    private SecretKeys() {}

    /** Gives a new data folder the keys of another. */
    public static void copy(Path file, Path folder) throws IOException {
        String keys = read(file);
        try (DataFolder data = DataFolder.open(folder)) {
            data.createSecretsFolder();
            AtomicFile.write(data.root().resolve(FILE), (keys + "\n").getBytes(UTF_8), true);
        }
    }

    /** For registry-api. The environment's keys come first, and the folder's still decrypt what they encrypted. */
    static String of(DataFolder data) throws IOException {
        Optional<String> given = Folders.setting("NUTHATCH_SECRET_KEY");
        Path file = data.root().resolve(FILE);
        if (!Files.exists(file)) {
            return given.isPresent()
                    ? given.get()
                    : data.secret(file.getFileName().toString());
        }
        return given.map(keys -> keys + ",").orElse("") + read(file).replace('\n', ',');
    }

    private static String read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new Failure("There is no file " + file);
        }
        String keys = DecodedText.of(file.toString(), Files.readAllBytes(file))
                .text()
                .strip()
                .replaceAll("[,\\s]+", "\n");
        if (keys.isBlank() || keys.indexOf('\0') >= 0) {
            throw new Failure(file
                    + " holds no key. Put the key back, or if it is lost, write a new one there: openssl rand -hex 32");
        }
        return keys;
    }
}
