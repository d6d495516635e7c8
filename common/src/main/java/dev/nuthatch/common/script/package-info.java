/**
 * JavaScript and TypeScript read as syntax, with tree-sitter. Nothing runs. {@link ScriptModule} lists what a module
 * imports, exports and declares, and {@link ScriptValues} reads the value of an export.
 */
@NullMarked
package dev.nuthatch.common.script;

import org.jspecify.annotations.NullMarked;
