package dev.nuthatch.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.blob.AtomicFile;
import dev.nuthatch.common.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The tools that Nuthatch is compared with, from npm. Generated libraries lie below their {@code node_modules}. */
final class Peers {
    static final String VITE = "vite build && vue-tsc --noCheck";
    static final String VITEPRESS = "vitepress build";

    private static final String VITEPRESS_CONFIG =
            "export default { ignoreDeadLinks: true, markdown: { html: false }, vite: { configFile: false }, themeConfig: { search: { provider: 'local' } } };";

    private Peers() {}

    static void install() throws IOException, InterruptedException {
        Files.copy(
                Shell.CHECKOUT.resolve("bench/peers/package.json"),
                Files.createDirectories(Shell.WORK).resolve("package.json"),
                StandardCopyOption.REPLACE_EXISTING);
        Shell.run(Shell.WORK, "npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline");
    }

    /** Writes what Vite, vue-tsc and VitePress need in a generated library. */
    static void configure(BiConsumer<String, String> write) {
        write.accept(".gitignore", "dist\nnode_modules\n.vitepress/cache\n");
        write.accept("vite.config.js", """
                import vue from '@vitejs/plugin-vue';
                import jsx from '@vitejs/plugin-vue-jsx';
                export default {
                  plugins: [vue(), jsx()],
                  build: { lib: { entry: 'src/index.ts', name: 'Ui', formats: ['es', 'cjs', 'umd'] }, rolldownOptions: { external: ['vue'], output: { globals: { vue: 'Vue' } } } },
                };
                """);
        write.accept("tsconfig.json", """
                { "compilerOptions": { "strict": true, "declaration": true, "emitDeclarationOnly": true, "rootDir": "src", "outDir": "dist/types", "types": [],
                    "target": "esnext", "module": "preserve", "jsx": "preserve", "jsxImportSource": "vue", "skipLibCheck": true },
                  "include": ["src"], "exclude": ["**/demo"] }
                """);
        write.accept(".vitepress/config.js", VITEPRESS_CONFIG);
    }

    /** A folder for VitePress with a real library's pages, in the Markdown that Nuthatch serves for them. */
    static Path pagesOf(Subject subject) throws IOException, InterruptedException {
        Path out = Shell.WORK.resolve("run/pages");
        Path site = out.resolve("site");
        Shell.run(subject.folder(), Shell.NUTHATCH, "build-site", "--no-demos", "--out", out.toString());
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".md")).toList()) {
                // Or Vue would evaluate the {{ }} in a sentence.
                Files.writeString(file, "::::: v-pre\n" + Files.readString(file) + "\n:::::\n");
            }
        }
        AtomicFile.write(site.resolve(".vitepress/config.mjs"), VITEPRESS_CONFIG.getBytes(UTF_8), false);
        return site;
    }

    /** Serves one package from its storage folder, with no uplink and no log of requests. */
    static Process verdaccio(int port, ObjectNode packument) throws IOException {
        Path folder = Shell.WORK.resolve("run/verdaccio");
        Stream.of("_attachments", "_uplinks", "_distfiles").forEach(packument::putObject);
        AtomicFile.write(
                folder.resolve("storage/" + packument.path("name").asText() + "/package.json"),
                Json.bytes(packument.put("_rev", "1-0")),
                false);
        Files.writeString(folder.resolve("config.yaml"), """
                storage: ./storage
                packages: { '**': { access: $all } }
                log: { type: stdout, level: error }
                """);
        return Shell.peer(folder, "exec verdaccio --config config.yaml --listen 127.0.0.1:" + port)
                .start();
    }
}
