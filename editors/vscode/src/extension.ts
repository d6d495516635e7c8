import * as vscode from 'vscode';
import { docsLink } from './docs-link.ts';
import { type Completion, completions, hover } from './hints.ts';
import { componentsFor } from './libraries.ts';
import { type Place, placeAt } from './place.ts';

/** By the file's name, so that it works with no other extension for Vue. */
const FILES = { scheme: 'file', pattern: '**/*.{vue,jsx,tsx}' };
const KINDS: Record<Completion['kind'], vscode.CompletionItemKind> = {
  tag: vscode.CompletionItemKind.Class,
  prop: vscode.CompletionItemKind.Property,
  event: vscode.CompletionItemKind.Event,
  value: vscode.CompletionItemKind.Value,
};

const isJsx = (document: vscode.TextDocument): boolean => !document.fileName.endsWith('.vue');

function rangeOf(document: vscode.TextDocument, { start, end }: Place): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const place = placeAt(document.getText(), document.offsetAt(position));
  const found = place && hover(componentsFor(document.fileName), place, isJsx(document));
  if (!found) return undefined;
  // A library's words stay text.
  const text = new vscode.MarkdownString().appendCodeblock(found.title, 'ts').appendText(found.description);
  const link = docsLink(
    document.fileName,
    found.component,
    vscode.workspace.getConfiguration('nuthatch', document).get('url', ''),
  );
  if (link)
    text
      .appendMarkdown('\n\n[')
      .appendText(`Docs of ${found.component.packageName} ${found.component.version}`)
      .appendMarkdown(`](<${link}>)`);
  return new vscode.Hover(text, rangeOf(document, place));
}

function provideCompletionItems(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
  const place = placeAt(document.getText(), document.offsetAt(position));
  if (!place) return [];
  return completions(componentsFor(document.fileName), place, isJsx(document)).map(
    ({ label, kind, snippet, detail, description }) =>
      Object.assign(new vscode.CompletionItem(label, KINDS[kind]), {
        detail,
        documentation: description,
        insertText: new vscode.SnippetString(snippet),
        range: rangeOf(document, place),
        // The cursor is now in a value, which may have choices.
        ...(snippet.includes('"$1"') && { command: { title: 'Suggest', command: 'editor.action.triggerSuggest' } }),
      }),
  );
}

export function activate(context: vscode.ExtensionContext): void {
  context.subscriptions.push(
    vscode.languages.registerHoverProvider(FILES, { provideHover }),
    vscode.languages.registerCompletionItemProvider(FILES, { provideCompletionItems }, '<', ' ', ':', '@', '"'),
  );
}
