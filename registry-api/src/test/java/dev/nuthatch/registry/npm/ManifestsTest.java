package dev.nuthatch.registry.npm;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.nuthatch.common.json.Json;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManifestsTest {
    private static ObjectNode json(String fields) {
        return Json.read(
                "{\"name\": \"@acme/tool\"" + (fields == null ? "" : "," + fields.replace('\'', '"')) + "}",
                ObjectNode.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'bin': './cli.js'                                   | cli.js                  | 'bin': {'tool': 'cli.js'}
            'bin': {'../../x': '../../etc/y', 'z': 7}           | a                       | 'bin': {'x': 'etc/y'}
            'bin': ['bin/a.js']                                 | bin/a.js                | 'bin': {'a.js': 'bin/a.js'}
            'directories': {'bin': './b/'}                      | b/one b/.hidden bb/two  | 'directories': {'bin': './b/'}, 'bin': {'one': 'b/one'}
            'scripts': {'postinstall': 'x'}                     | a                       | 'scripts': {'postinstall': 'x'}, 'hasInstallScript': true
            'scripts': {'test': 'x'}, 'hasInstallScript': true  | a                       | 'scripts': {'test': 'x'}
                                                                | binding.gyp             | 'gypfile': true, 'scripts': {'install': 'node-gyp rebuild'}, 'hasInstallScript': true
            'gypfile': false                                    | binding.gyp             | 'gypfile': false
            'bundledDependencies': true, 'dependencies': {'a': '1'} | a                   | 'bundleDependencies': ['a'], 'dependencies': {'a': '1'}
            'readme': 'Long', 'dist': {'tarball': 'elsewhere'}  | npm-shrinkwrap.json     | '_hasShrinkwrap': true
            """)
    void aManifestSpellsOutWhatNpmInfers(String written, String files, String served) {
        ObjectNode manifest = json(written);
        Manifests.complete(manifest, List.of(files.split(" ", -1)));
        assertThat((Object) manifest).isEqualTo(json(served));
    }
}
