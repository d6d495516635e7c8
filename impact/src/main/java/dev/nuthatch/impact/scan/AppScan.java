package dev.nuthatch.impact.scan;

import static java.util.Objects.requireNonNullElse;

import dev.nuthatch.common.diagnostic.Diagnostic;
import dev.nuthatch.common.diagnostic.LibraryException;
import dev.nuthatch.common.script.TreeSitter;
import dev.nuthatch.common.text.DecodedText;
import dev.nuthatch.common.text.TreePaths;
import dev.nuthatch.impact.inventory.Inventory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an app's files use of one package.
 *
 * @param warnings of the files that could not be read whole
 * @param files how many scripts, Vue files and stylesheets were read
 */
public record AppScan(Inventory inventory, List<Diagnostic> warnings, int files) {
    /** A larger file is a bundle or data. */
    public static final int MOST_FILE_BYTES = 1 << 20;

    private static final Pattern SCRIPT = Pattern.compile("[cm]?[jt]s|[jt]sx");
    private static final Pattern SHEET = Pattern.compile("p?css|s[ac]ss|less|styl");
    /** These can import components, in a syntax that is not read. */
    private static final Pattern OTHER = Pattern.compile("mdx|astro|svelte");

    /** Whether a scan has any use for the file. */
    public static boolean reads(String path) {
        String extension = TreePaths.extension(path);
        return Project.isSettings(path)
                || (!path.matches(".*[.-]min\\.\\w+")
                        && (extension.equals("vue")
                                || Stream.of(SCRIPT, SHEET, OTHER)
                                        .anyMatch(
                                                kind -> kind.matcher(extension).matches())));
    }

    /** @param files by path relative to the app */
    public static AppScan of(Map<String, byte[]> files, String packageName) {
        Project project = new Project(files);
        Map<String, AppFile> read = new TreeMap<>();
        files.entrySet().parallelStream()
                .filter(file -> reads(file.getKey()) && !Project.isSettings(file.getKey()))
                .map(file -> read(file.getKey(), file.getValue(), project, packageName))
                .toList()
                .forEach(file -> read.put(file.path, file));
        List<Diagnostic> warnings = new ArrayList<>(project.warnings());
        read.values().forEach(file -> warnings.addAll(file.warnings));
        return new AppScan(new Linker(read, project, packageName).link(), warnings, read.size());
    }

    private static AppFile read(String path, byte[] bytes, Project project, String packageName) {
        AppFile unread = new AppFile(path, "");
        if (bytes.length > MOST_FILE_BYTES) {
            unread.notRead(0, "A file of more than " + (MOST_FILE_BYTES >> 20) + " MiB");
            return unread;
        }
        try {
            String text = DecodedText.of(path, bytes).text();
            AppFile file = new AppFile(path, text);
            return TreeSitter.readMany(parser -> {
                parse(new Code(file, parser, project.isVue2(), 0), text, packageName);
                return file;
            });
        } catch (LibraryException e) {
            e.diagnostics()
                    .forEach(problem ->
                            unread.warnings.add(problem.asWarning().at(path, requireNonNullElse(problem.line(), 1))));
            return unread;
        }
    }

    private static void parse(Code code, String text, String packageName) {
        AppFile file = code.file();
        String extension = TreePaths.extension(file.path);
        if (extension.equals("vue")) {
            VueFile.read(code, text);
        } else if (SCRIPT.matcher(extension).matches()) {
            new ScriptReader(code).readAll(code.parse(extension, text), file.scope);
        } else if (SHEET.matcher(extension).matches()) {
            SheetReader.read(code, text);
        } else if (text.contains(packageName)) {
            file.notRead(text.indexOf(packageName), "A ." + extension + " file");
        }
    }
}
