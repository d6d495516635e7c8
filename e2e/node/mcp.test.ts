// Run by McpIT. mcp-ui is public, with releases 1.0.0 and 2.0.0; mcp-vault is private, and TOKEN reads it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';

const { MCP = '', TOKEN = '', OTHER_TOKEN = '' } = process.env;
type Arguments = Record<string, unknown>;

async function connect(token: string) {
  const client = new Client({ name: 'nuthatch-test', version: '1.0.0' });
  const headers: Record<string, string> = token ? { Authorization: `Bearer ${token}` } : {};
  await client.connect(new StreamableHTTPClientTransport(new URL(MCP), { requestInit: { headers } }));
  return client;
}

const [stranger, reader, neighbour] = await Promise.all([connect(''), connect(TOKEN), connect(OTHER_TOKEN)]);
after(() => Promise.all([stranger, reader, neighbour].map((client) => client.close())));

/** A tool error starts with "Error: ". */
async function call(client: Client, name: string, given: Arguments) {
  const { content, isError } = await client.callTool({ name, arguments: given });
  return (isError ? 'Error: ' : '') + (content as { text: string }[]).map(({ text }) => text).join('');
}

const calls: [tool: string, given: Arguments, expected: RegExp][] = [
  ['list_libraries', {}, /^mcp-ui \(npm: @acme\/mcp-ui\), latest 2\.0\.0\.\n- 2\.0\.0\n- 1\.0\.0$/],
  ['search_components', { query: 'action' }, /^## mcp-ui 2\.0\.0\n- Button <acme-button>: Starts an action\.$/],
  ['search_components', { query: 'a pressable button' }, /^No component has every word[^]*- Button/],
  ['get_component_api', { component: 'AcmeButton' }, /import \{ Button \} from '@acme\/mcp-ui';[^]*- tone: /],
  ['get_component_api', { component: 'acme-button', version: '^1.0.0' }, /- size: 's' \| 'm' = 'm' — How tall/],
  ['get_component_api', { component: 'Buton' }, /^Error: .*Did you mean Button\?/],
  ['get_component_api', { component: 'Button', version: '3.0.0' }, /^Error: .*It has: 2\.0\.0, 1\.0\.0\./],
  ['get_component_docs', { component: 'Button' }, /in en-US; also in zh-CN[^]*Starts an action/],
  ['get_component_docs', { component: 'Button', locale: 'zh', section: '用法' }, /in zh-CN.*\n\n## 用法\n\n点击。$/],
  [
    'get_component_examples',
    { component: 'Button' },
    /## Usage\n```vue\n.*On the page[^]*basic\.vue\n```vue\n.*In a file/,
  ],
  ['get_guide', {}, /- theming: Colours$/],
  ['get_guide', { page: 'Colours' }, /page theming[^]*Set the variables/],
  ['get_guide', { page: 'themeing' }, /^Error: .*Did you mean theming\?/],
  ['list_changes', {}, /from 1\.0\.0 to 2\.0\.0[^]*Removed prop: size[^]*New prop: tone/],
  ['list_changes', { component: 'button', breaking_only: true }, /^# Button in [^]*Removed prop: size$/],
  ['check_snippet', { language: 'vue', code: '\n<acme-button tone="xl" />' }, /^1 problem[^]*Line 2.*xl/],
  ['check_snippet', { language: 'vue', code: '<acme-button size="s" />', version: '1.0.0' }, /^No problems/],
  ['check_snippet', { language: 'tsx', code: "import { Nope } from '@acme/mcp-ui';" }, /Line 1.*Nope/],
  ['check_snippet', { language: 'ts', code: "import '@acme/mcp-ui/button/style';" }, /^No problems/],
  ['check_snippet', { language: 'ts', code: "import '@acme/mcp-ui/nope/style';" }, /Line 1.*nope\/style/],
];

test('every tool is listed as read-only, and is called below', async () => {
  const { tools } = await stranger.listTools();
  assert.deepEqual(new Set(tools.map(({ name }) => name)), new Set(calls.map(([name]) => name)));
  assert.ok(tools.every(({ annotations, description }) => annotations?.readOnlyHint && description));
});

for (const [tool, given, expected] of calls) {
  test(`${tool} ${JSON.stringify(given)}`, async () => {
    assert.match(await call(stranger, tool, { library: '@acme/mcp-ui', ...given }), expected);
  });
}

test('without its token, a private library answers as one that does not exist', async () => {
  for (const client of [stranger, neighbour]) {
    for (const [tool, given] of calls) {
      for (const library of ['mcp-vault', '@acme/mcp-vault']) {
        const absent = await call(client, tool, { ...given, library: library.replace('vault', 'vaulx') });
        assert.match(absent, /^Error: There is no library/);
        assert.doesNotMatch(absent, /vault/);
        assert.equal(await call(client, tool, { ...given, library }), absent.replace('vaulx', 'vault'));
      }
    }
    assert.doesNotMatch(await call(client, 'list_libraries', {}), /vault/);
    assert.doesNotMatch(await call(client, 'search_components', { query: 'combination' }), /vault|Chip/);
  }
});

test('a read token shows it', async () => {
  assert.match(await call(reader, 'list_libraries', {}), /mcp-vault \(npm: @acme\/mcp-vault\)/);
  assert.match(await call(reader, 'search_components', { query: 'combination' }), /mcp-vault 1\.0\.0\n- Chip/);
  assert.match(await call(reader, 'get_component_api', { library: 'mcp-vault', component: 'Chip' }), /- combination/);
  assert.match(await call(reader, 'get_guide', { library: 'mcp-vaulx' }), /Did you mean mcp-vault/);
});
