// A real OpenID provider on loopback, with a sign-in page that asks only for a user name.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import Provider from 'oidc-provider';

/** Each user's groups. The provider gives the designer's only in its UserInfo answer. */
const GROUPS: Record<string, string[]> = {
  operator: ['canteen', 'platform'],
  developer: ['frontend'],
  designer: ['design'],
  guest: ['canteen'],
};

const page = (body: string) => `<!doctype html><html lang="en"><title>Identity provider</title>${body}`;

export interface IdentityProvider {
  /** The URL and the headers of each request so far. */
  requests: string[];
  stop(): void;
}

export async function startProvider(issuer: string, registry: string, secret: string): Promise<IdentityProvider> {
  const provider = new Provider(issuer, {
    clients: [
      {
        client_id: 'nuthatch',
        client_secret: secret,
        redirect_uris: [`${registry}/login/sso/callback`],
        post_logout_redirect_uris: [`${registry}/`],
      },
    ],
    jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [randomUUID()] },
    pkce: { required: () => true },
    claims: { profile: ['preferred_username', 'groups'], email: ['email'] },
    conformIdTokenClaims: false,
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_: unknown, name: string) => ({
      accountId: name,
      claims: (use: string) => ({
        sub: name,
        preferred_username: `${name}@example.com`,
        groups: name === 'designer' && use === 'id_token' ? undefined : GROUPS[name],
      }),
    }),
    features: {
      devInteractions: { enabled: false },
      rpInitiatedLogout: {
        logoutSource(context: { body: string }, form: string) {
          context.body = page(`${form}<button form="op.logoutForm" name="logout" value="yes">End my session</button>`);
        },
      },
    },
  });

  async function interact(request: http.IncomingMessage, response: http.ServerResponse, query: URLSearchParams) {
    const accountId = query.get('user');
    if (query.has('cancel')) return provider.interactionFinished(request, response, { error: 'access_denied' });
    if (!accountId) {
      const form = '<label>User <input name="user"></label><button>Go on</button><button name="cancel">Cancel</button>';
      return response.setHeader('Content-Type', 'text/html').end(page(`<form>${form}</form>`));
    }
    const grant = new provider.Grant({ accountId, clientId: 'nuthatch' });
    grant.addOIDCScope('openid profile email');
    const consent = { grantId: await grant.save() };
    return provider.interactionFinished(request, response, { login: { accountId }, consent });
  }

  const requests: string[] = [];
  const serve = provider.callback();
  const server = http.createServer((request, response) => {
    requests.push(`${request.url} ${request.rawHeaders.join(' ')}`);
    const url = new URL(request.url ?? '/', issuer);
    return url.pathname.startsWith('/interaction/')
      ? interact(request, response, url.searchParams)
      : serve(request, response);
  });
  await once(server.listen(Number(new URL(issuer).port), '127.0.0.1'), 'listening');
  return { requests, stop: () => server.close().closeAllConnections() };
}
