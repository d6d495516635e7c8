package dev.nuthatch.docs.vue;

import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.ScriptModule;
import dev.nuthatch.common.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A page's {@code <script>} and {@code <style>} blocks, which each piece of live markup in the page gets a copy of. */
public final class PageScript {
    private static final Pattern WORD = Pattern.compile("[\\w$][\\w$-]*+");

    private final List<String> scripts = new ArrayList<>();
    private final List<String> styles = new ArrayList<>();
    private final List<ScriptModule.Import> imports = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();

    public PageScript(String text, List<Tag> blocks) {
        for (Tag block : blocks) {
            String whole = text.substring(block.start(), block.end());
            if (block.name().equals("style")) {
                styles.add(whole);
            } else {
                add(whole, block.content(text));
            }
        }
    }

    /** Adds imports that the page declares outside a script block. */
    public void addImports(String code) {
        add("<script setup>\n" + code + "\n</script>", code);
    }

    private void add(String block, String code) {
        scripts.add(block);
        try {
            ScriptModule module = ScriptModule.parse("page.ts", code);
            imports.addAll(module.imports());
            module.bindings().forEach(binding -> variables.add(binding.name()));
        } catch (LibraryException tooComplex) {
            // The compiler reports it, for each demo that has this script.
        }
    }

    public boolean exists() {
        return !scripts.isEmpty();
    }

    /** Whether it imports or declares what a tag or an expression of this name means. */
    public boolean defines(String name) {
        String first = Names.folded(name.split("\\.", 2)[0]);
        return importOf(first).isPresent() || variables.stream().anyMatch(one -> first.equals(Names.folded(one)));
    }

    /** The specifier of the single-file component that a tag is. */
    public Optional<String> componentFile(Tag tag) {
        return importOf(Names.folded(tag.name()))
                .filter(PageScript::isComponent)
                .map(ScriptModule.Import::from);
    }

    /** A single-file component of the markup. It imports only the components that it uses, so no other can break it. */
    public String around(String markup) {
        List<String> blocks = new ArrayList<>(List.of("<template>\n" + markup.indent(2) + "</template>"));
        Set<String> used = words(markup + "\n" + String.join("\n", scripts).replaceAll("(?m)^\\s*+import .*", ""));
        for (String script : scripts) {
            String kept = script;
            for (ScriptModule.Import one : imports) {
                String local = String.valueOf(one.local());
                if (isComponent(one) && !used.contains(Names.folded(local))) {
                    kept = kept.replaceFirst(
                            "(?m)^[ \\t]*+import\\s++" + Pattern.quote(local) + "\\s++from\\s*+(['\"]).*?\\1;?\\n?",
                            "");
                }
            }
            if (!kept.matches("(?s)<script[^>]*+>\\s*+</script>")) {
                blocks.add(kept);
            }
        }
        blocks.addAll(styles);
        return String.join("\n\n", blocks) + "\n";
    }

    private Optional<ScriptModule.Import> importOf(String folded) {
        return imports.stream()
                .filter(one -> one.local() != null && Names.folded(one.local()).equals(folded))
                .findFirst();
    }

    private static boolean isComponent(ScriptModule.Import one) {
        return one.from().endsWith(".vue") && ScriptModule.DEFAULT.equals(one.imported());
    }

    private static Set<String> words(String code) {
        return WORD.matcher(code)
                .results()
                .map(word -> Names.folded(word.group()))
                .collect(Collectors.toSet());
    }
}
