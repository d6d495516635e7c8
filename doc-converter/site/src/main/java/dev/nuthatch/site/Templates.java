package dev.nuthatch.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The Mustache templates and other texts in one folder of the class path. Safe to share between threads. */
public final class Templates {
    private final Class<?> owner;
    private final String folder;
    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Template> templates = new ConcurrentHashMap<>();
    private final Mustache.Compiler compiler = Mustache.compiler()
            .emptyStringIsFalse(true)
            .nullValue("")
            .withLoader(name -> new StringReader(text(name + ".mustache")));

    /** {@code owner} is a class of the module that has the folder. */
    public Templates(Class<?> owner, String folder) {
        this.owner = owner;
        this.folder = folder;
    }

    /** Every value is escaped, unless the template puts it in triple braces. */
    public String render(String template, Object model) {
        return templates
                .computeIfAbsent(template, name -> compiler.compile(text(name + ".mustache")))
                .execute(model);
    }

    public String text(String name) {
        return texts.computeIfAbsent(name, unused -> {
            try (InputStream stream = requireNonNull(owner.getResourceAsStream("/" + folder + "/" + name), name)) {
                return new String(stream.readAllBytes(), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
