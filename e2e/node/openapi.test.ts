import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { breakingChanges } from './openapi-breaks.ts';

const { REGISTRY = '', TOKEN = '', LIBRARY = '', UPDATE } = process.env;
const SNAPSHOT = 'docs/openapi.json';
const api = await (await fetch(`${REGISTRY}/q/openapi?format=json`)).json();
const operations = Object.entries(api.paths)
  .filter(([path]) => path.startsWith('/api/'))
  .flatMap(([path, item]) => Object.entries(item).map(([method, operation]) => ({ path, method, ...operation })));

// Below the checkout, so that the generated client finds its packages.
const folder = mkdtempSync('e2e/target/openapi-');
after(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'openapi.json'), JSON.stringify(api));

function run(...command) {
  const env = { ...process.env, REDOCLY_TELEMETRY: 'off', REDOCLY_SUPPRESS_UPDATE_NOTICE: 'true', NO_COLOR: '1' };
  try {
    return execFileSync(process.execPath, command, { env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    assert.fail(error.stdout + error.stderr);
  }
}

const values = { library: LIBRARY, version: '1.1.0', name: 'Button', number: '1', id: '999999' };
const queries = { components: '?q=button', diff: '?to=latest' };
const call = ({ path, method }, token, body) =>
  fetch(`${REGISTRY}${path.replace(/{(\w+)}/g, (_, name) => values[name])}${queries[path.split('/').at(-1)] ?? ''}`, {
    method: method.toUpperCase(),
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body,
  });
const follow = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((at, key) => at[key], api)
    : node;

test('nothing breaks the snapshot, and the snapshot is up to date', () => {
  assert.deepEqual(breakingChanges(JSON.parse(readFileSync(SNAPSHOT, 'utf8')), api), []);
  if (UPDATE) writeFileSync(SNAPSHOT, `${JSON.stringify(api, null, 1)}\n`);
  assert.deepEqual(JSON.parse(readFileSync(SNAPSHOT, 'utf8')), api, 'Run OpenApiIT with -Dsnapshot to update it');
});

test('a removed route, field or value and a new demand count as breaking, and an addition does not', () => {
  const breaksOf = (change) => {
    const changed = structuredClone(api);
    change(
      changed,
      changed.components.schemas,
      changed.components.requestBodies.NewToken.content['application/json'].schema,
    );
    return breakingChanges(api, changed).length;
  };
  assert.ok(breaksOf((all) => delete all.paths['/api/v1/ops']));
  assert.ok(breaksOf((_, { ComponentProp }) => delete ComponentProp.properties.required));
  assert.ok(breaksOf((_, { Component }) => (Component.properties.tag.type = ['string', 'null'])));
  assert.ok(breaksOf((_, { Build }) => Build.required.pop()));
  assert.ok(breaksOf((_, __, token) => token.properties.scope.enum.pop()));
  assert.ok(breaksOf((_, __, token) => token.required.push('label')));
  assert.ok(breaksOf((all) => all.paths['/api/v1/libraries'].get.security.pop()));
  assert.ok(breaksOf((all) => (all.paths['/api/v1/libraries'].get.parameters[0].required = true)));
  assert.equal(
    breaksOf((_, { Component }, token) => (Component.properties.more = token.properties.more = { type: 'string' })),
    0,
  );
});

test("Redocly's recommended rules pass", () => {
  const { problems } = JSON.parse(
    run(
      'node_modules/@redocly/cli/bin/cli.js',
      'lint',
      '--format=json',
      '--skip-rule=info-license',
      join(folder, 'openapi.json'),
    ),
  );
  assert.deepEqual(
    problems.map(({ ruleId, location }) => `${ruleId} ${location[0].pointer}`),
    [],
  );
});

test('a generated client type-checks and does the lookups', () => {
  run('node_modules/openapi-typescript/bin/cli.js', join(folder, 'openapi.json'), '-o', join(folder, 'api.d.ts'));
  writeFileSync(
    join(folder, 'client.ts'),
    `import createClient from 'openapi-fetch';
    import type { paths } from './api.d.ts';
    const client = createClient<paths>({ baseUrl: ${JSON.stringify(REGISTRY)} });
    const library = ${JSON.stringify(LIBRARY)};
    const lookUp = (name: string) =>
      client.GET('/api/v1/libraries/{library}/versions/{version}/components/{name}', { params: { path: { library, version: 'latest', name } } });
    const { data: button } = await lookUp('acme-button');
    const { error } = await lookUp('Nothing');
    const { data: releases } = await client.GET('/api/v1/libraries/{library}/versions', { params: { path: { library }, query: { limit: 1 } } });
    const { data: diff } = await client.GET('/api/v1/libraries/{library}/diff', { params: { path: { library }, query: { to: 'latest' } } });
    // @ts-expect-error A description may be null.
    export const length = (): number | undefined => button?.description.length;
    console.log(JSON.stringify([button?.props[0]?.name, error?.status, releases?.items.map((one) => one.version), diff?.from]));`,
  );
  run(
    'node_modules/typescript/bin/tsc',
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    join(folder, 'client.ts'),
  );
  assert.deepEqual(JSON.parse(run(join(folder, 'client.ts'))), ['tone', 404, ['1.1.0'], '1.0.0']);
});

test('each answer to a GET has the status, the type and exactly the fields that are described', async () => {
  const closed = JSON.parse(JSON.stringify(api.components), (key, value) =>
    key !== 'properties' && value?.type === 'object' && value.properties
      ? { ...value, additionalProperties: false }
      : value,
  );
  const ajv = new Ajv2020({ strict: false, validateFormats: false });
  for (const operation of operations.filter(
    ({ method, operationId }) => method === 'get' && operationId !== 'getBackup',
  )) {
    const answer = await call(operation, TOKEN);
    const media = follow(operation.responses[answer.status])?.content?.[
      answer.headers.get('Content-Type').split(';')[0]
    ];
    assert.ok(
      media?.schema && (answer.ok || operation.operationId === 'getBuildHits'),
      `${operation.operationId} answered ${answer.status}`,
    );
    assert.ok(
      ajv.validate({ ...media.schema, components: closed }, await answer.json()),
      `${operation.operationId}: ${ajv.errorsText()}`,
    );
  }
});

test('an operation refuses a stranger exactly if it is said to need a token', async () => {
  for (const operation of operations) {
    const isOpen = operation.security.some((way) => Object.keys(way).length === 0);
    assert.equal((await call(operation)).status === 401, !isOpen, operation.operationId);
  }
});

test('a body has the fields that its route takes', async () => {
  for (const operation of operations.filter(({ requestBody }) => requestBody?.$ref)) {
    const schema = follow(operation.requestBody).content['application/json']?.schema;
    if (!schema) continue;
    const { detail } = await (await call(operation, TOKEN, '{"unheardOf": 1}')).json();
    assert.deepEqual(
      detail
        .replace(/.*The fields are /, '')
        .split(', ')
        .sort(),
      Object.keys(schema.properties).sort(),
    );
  }
});
