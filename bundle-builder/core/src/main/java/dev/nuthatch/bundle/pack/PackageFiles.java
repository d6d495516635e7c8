package dev.nuthatch.bundle.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.nuthatch.bundle.toolchain.Protocol;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.library.Library;
import dev.nuthatch.common.source.SourceTree;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Everything in the package. */
public final class PackageFiles {
    private static final Pattern NOTICE = Pattern.compile("(?i)(readme|licen[sc]e|notice|changelog)(\\.(md|txt))?");

    private PackageFiles() {}

    /** By path in the package. */
    public static SortedMap<String, byte[]> of(
            SourceTree source,
            Library library,
            String version,
            Protocol.Compiled compiled,
            Map<String, String> styles) {
        Map<String, String> texts = new TreeMap<>(styles);
        compiled.files().forEach((path, code) -> texts.put("dist/" + path, code));
        texts.put("package.json", PackageManifest.of(library, version, effectful(compiled)));
        SortedMap<String, byte[]> files = new TreeMap<>();
        texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
        source.filesIn("").stream()
                .filter(path -> NOTICE.matcher(path).matches())
                .forEach(path -> files.put(path, notice(source, path)));
        return files;
    }

    private static byte[] notice(SourceTree source, String path) {
        try {
            return source.text(path).getBytes(UTF_8);
        } catch (LibraryException notText) {
            return source.bytes(path);
        }
    }

    private static Set<String> effectful(Protocol.Compiled compiled) {
        return compiled.modules().stream()
                .filter(Protocol.ScriptModule::effectful)
                .map(Protocol.ScriptModule::output)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
