package dev.nuthatch.e2e;

import dev.nuthatch.common.blob.Hashes;
import dev.nuthatch.common.fixture.LibraryFixture;
import dev.nuthatch.common.fixture.TarFixture;
import dev.nuthatch.common.json.Json;
import java.util.Base64;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A package as a team's own build would leave it. */
final class PackageFixture {
    private PackageFixture() {}

    /** With no components, and a command. */
    static LibraryFixture plain(String name, String version) {
        return LibraryFixture.empty()
                .with("package.json", """
                        {"name": "%s", "version": "%s", "description": "Greets whoever asks", "license": "MIT",
                         "main": "index.js", "bin": "./cli.js", "keywords": ["salute"], "scripts": {"test": "exit 1"}}
                        """.formatted(name, version))
                .with("index.js", "exports.greet = () => 'Hello';\n")
                .with("cli.js", "#!/usr/bin/env node\nconsole.log(require('.').greet());\n")
                .with("README.md", "# Greeter\n\nSays 你好.\n");
    }

    /** The tarball of a Vue library whose Chip has these props. */
    static byte[] chip(String name, String version, String... props) {
        return new TarFixture()
                .file("package/package.json", """
                        {"name": "%s", "version": "%s", "type": "module", "main": "index.js", "types": "index.d.ts",
                         "peerDependencies": {"vue": "^3.5.0"}}""".formatted(name, version))
                .file("package/index.js", """
                        import { defineComponent, h } from 'vue';
                        export const Chip = defineComponent({ name: 'Chip', props: { %s }, render: () => h('i') });
                        """.formatted(
                        Stream.of(props).map(prop -> prop + ": String, ").collect(Collectors.joining())))
                .file("package/index.d.ts", """
                        import type { DefineComponent } from 'vue';
                        export declare const Chip: DefineComponent<{ %s }>;
                        """.formatted(
                        Stream.of(props).map(prop -> prop + "?: string; ").collect(Collectors.joining())))
                .tgz();
    }

    /** What an npm client sends to publish a tarball. */
    static String document(String name, String version, byte[] tarball) {
        return Json.text(Map.of(
                "name", name,
                "dist-tags", Map.of("latest", version),
                "versions", Map.of(version, Map.of("name", name, "version", version)),
                "_attachments",
                        Map.of("package.tgz", Map.of("data", Base64.getEncoder().encodeToString(tarball)))));
    }

    static String integrityOf(byte[] tarball) {
        return "sha512-" + Base64.getEncoder().encodeToString(Hashes.digest("SHA-512", tarball));
    }
}
