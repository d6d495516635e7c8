/** What a client of the first OpenAPI document can no longer rely on in the second. */
export function breakingChanges(before, after) {
  const found = [];
  const follow = (api, node) =>
    node?.$ref
      ? node.$ref
          .split('/')
          .slice(1)
          .reduce((at, key) => at[key], api)
      : node;
  const lacking = (own = [], other = []) => own.filter((one) => !other.includes(one));
  const demand = (at, what, names) => names.forEach((name) => found.push(`${at}: ${what} ${name}`));

  /** With its null choice, if it has one, among its types. */
  function plain(api, node) {
    const schema = follow(api, node?.anyOf?.[0] ?? node) ?? {};
    return { ...schema, type: [schema.type ?? [], node?.anyOf ? 'null' : []].flat() };
  }

  /** A client sends what the old schema allows, and expects no more than it promises. */
  function compare(at, oldNode, newNode, sent, seen) {
    if (oldNode?.$ref && seen.includes(oldNode.$ref)) return;
    const [was, now] = [plain(before, oldNode), plain(after, newNode)];
    const [narrow, wide] = sent ? [was, now] : [now, was];
    demand(at, sent ? 'no longer takes' : 'may now be', lacking(narrow.type, wide.type));
    demand(at, sent ? 'now requires' : 'may now lack', lacking(wide.required, narrow.required));
    if (was.enum && now.enum) demand(at, 'has lost the value', lacking(was.enum, now.enum));
    const inner = (name, one, other) =>
      other ? compare(`${at}.${name}`, one, other, sent, [...seen, oldNode.$ref]) : demand(at, 'has lost', [name]);
    Object.entries(was.properties ?? {}).forEach(([name, one]) => inner(name, one, now.properties?.[name]));
    for (const key of ['items', 'additionalProperties'])
      if (typeof was[key] === 'object') inner(key, was[key], now[key]);
  }

  function compareContent(at, was, now, sent) {
    for (const [type, { schema }] of Object.entries(follow(before, was)?.content ?? {})) {
      const kept = follow(after, now)?.content?.[type];
      if (kept) compare(at, schema, kept.schema, sent, []);
      else demand(at, 'has lost', [type]);
    }
  }

  function compareOperation(at, was, now) {
    const names = (operation, wanted) => (operation.parameters ?? []).filter(wanted).map(({ name }) => name);
    const ways = ({ security = [] }) => security.map((way) => Object.keys(way).join() || 'no token');
    demand(at, 'has lost the id', lacking([was.operationId], [now.operationId]));
    demand(at, 'no longer takes', [
      ...lacking(names(was, Boolean), names(now, Boolean)),
      ...lacking(ways(was), ways(now)),
    ]);
    demand(at, 'now requires', lacking(...[now, was].map((operation) => names(operation, ({ required }) => required))));
    demand(at, 'no longer answers', lacking(Object.keys(was.responses), Object.keys(now.responses)));
    compareContent(`${at} body`, was.requestBody, now.requestBody, true);
    Object.entries(was.responses).forEach(([status, answer]) =>
      compareContent(`${at} ${status}`, answer, now.responses[status], false),
    );
  }

  for (const [path, item] of Object.entries(before.paths)) {
    for (const [method, was] of Object.entries(item).filter(([key]) => key !== 'parameters')) {
      const now = after.paths[path]?.[method];
      if (now) compareOperation(`${method} ${path}`, was, now);
      else found.push(`${method} ${path} is gone`);
    }
  }
  return found;
}
