openapi: 3.1.0
info:
  title: Nuthatch registry
  version: '1'
  description: |
    Libraries, their builds and releases, and every component at every version.

    A private library answers as one that does not exist, unless a token may read it. A list gives one page at a time:
    pass its `next` as `cursor` until that is null. Answers may gain fields, so ignore those that you do not know.
servers:
  - url: ..
    description: The registry that serves this document
tags:
  - { name: Libraries, description: Libraries and their settings }
  - { name: Versions, description: 'Releases, previews and what differs between them' }
  - { name: Components, description: Each component's API and history }
  - { name: Builds, description: Starting builds and following them }
  - { name: Usage, description: Which apps use what }
  - { name: Access, description: Tokens and the audit log }
  - { name: Operations, description: The state of the service and its storage }
  - { name: Other protocols, description: "npm, MCP, forges' webhooks and files. Git is served at /git/{library}.git" }
paths:
  /npm/{package}:
    parameters:
      - { name: package, in: path, required: true, description: The npm name, schema: { type: string } }
    get:
      operationId: getPackument
      tags: [Other protocols]
      summary: A package's versions, as an npm registry gives them
      description: The other routes of npm's protocol are below /npm/ too. A name that is not published here goes to the upstream.
      security: &optional [{ bearer: [] }, { basic: [] }, {}]
      responses:
        '200':
          description: The packument
          content: { application/json: { schema: { type: object, additionalProperties: true } } }
        '404': { $ref: '#/components/responses/NpmError' }
    put:
      operationId: publishPackage
      tags: [Other protocols]
      summary: Takes npm publish and npm deprecate
      description: Needs a write token. A publish is answered when its build has ended.
      security: [{ bearer: [] }, { basic: [] }]
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, additionalProperties: true } } }
      responses:
        '200': { description: The deprecation is stored }
        '201': { description: The version is published }
        '4XX': { $ref: '#/components/responses/NpmError' }
        '504': { $ref: '#/components/responses/NpmError' }
  /cdn/{library}/{version}/{file}:
    get:
      operationId: getPackageFile
      tags: [Other protocols]
      summary: A file of a version's package
      security: *optional
      parameters:
        - &library {
            name: library,
            in: path,
            required: true,
            description: The library's name,
            schema: { type: string },
          }
        - {
            name: version,
            in: path,
            required: true,
            description: 'A release, `latest` or a preview',
            schema: { type: string },
          }
        - { name: file, in: path, required: true, description: Its path in the package, schema: { type: string } }
      responses:
        '200':
          description: The file
          content: { '*/*': { schema: { type: string, format: binary } } }
        '404': { $ref: '#/components/responses/Error-404' }
  /hooks/{library}:
    post:
      operationId: takeWebhook
      tags: [Other protocols]
      summary: Takes a forge's push event, and fetches the library's remote
      description: The event must be signed with the library's `webhookSecret`, in the forge's own way.
      security: []
      parameters: [*library]
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, additionalProperties: true } } }
      responses:
        '202': { description: The remote will be fetched }
        '4XX': { $ref: '#/components/responses/Error-400' }
  /mcp:
    post:
      operationId: callMcp
      tags: [Other protocols]
      summary: Takes one message of the Model Context Protocol
      security: *optional
      requestBody:
        required: true
        content: { application/json: { schema: { type: object, additionalProperties: true } } }
      responses:
        '200':
          description: The JSON-RPC answer
          content: { application/json: { schema: { type: object, additionalProperties: true } } }
        '202': { description: It was a notification }
        '4XX': { description: The message is not one of the protocol's }
components:
  securitySchemes:
    bearer: { type: http, scheme: bearer, description: A library's token or the admin's }
    basic: { type: http, scheme: basic, description: 'The same token as the password, with any user name' }
  requestBodies:
    LibrarySettings:
      required: true
      description: A field that is left out keeps its value. A new library needs a name.
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            properties:
              name: { type: string, description: It cannot be changed }
              private: { type: boolean }
              gate:
                {
                  type: string,
                  enum: [warn, reject],
                  description: What an unannounced breaking change does to a release,
                }
              allowedPackages:
                type: array
                items: { type: string }
                description: The npm names that it may take although the upstream registry has them
              remote: { type: [string, 'null'], description: The URL of a git repository to follow }
              remoteCredential: { type: [string, 'null'], description: 'A token, or user:password' }
              webhookSecret: { type: [string, 'null'], description: What the forge signs its events with }
              pollSeconds: { type: integer, minimum: 0, description: 0 turns polling off }
              forge:
                {
                  type: [string, 'null'],
                  enum: [github, gitlab, gitea, none, null],
                  description: Where commit statuses go,
                }
              forgeApiUrl: { type: [string, 'null'], description: By default it follows from the remote }
              forgeRepository:
                { type: [string, 'null'], description: 'owner/name. By default it follows from the remote' }
              forgeToken:
                { type: [string, 'null'], description: "For commit statuses. By default, the remote's credential" }
              notifyUrl: { type: [string, 'null'], description: Where a webhook goes when a build starts or ends }
              notifySecret: { type: [string, 'null'], description: What signs that webhook }
    NewToken:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [scope]
            properties:
              scope: { type: string, enum: [read, write, usage] }
              label: { type: string }
              expiresAt: { type: string, format: date-time, description: 'Without it, the token never expires' }
    Import:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            required: [package]
            properties:
              package: { type: string, description: Its name in the upstream registry }
              range: { type: string, description: 'Without it, every release' }
              follow: { type: boolean, description: Whether to import later versions in the range too }
    Deprecation:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            properties:
              deprecated: { type: [string, 'null'], description: The message. Null takes it back }
    Dependencies:
      required: true
      content:
        application/json:
          schema:
            type: object
            additionalProperties: false
            properties:
              dependencies: { type: array, items: { type: string }, description: npm names }
              library: { type: string, description: Looks only at this one }
    Upload:
      required: true
      content: { application/gzip: { schema: { type: string, format: binary } } }
  responses:
    Backup:
      description: The backup
      content: { application/zip: { schema: { type: string, format: binary } } }
    NpmError:
      description: A refusal that npm shows to its user
      content:
        application/json:
          schema: { type: object, required: [error], properties: { error: { type: string } } }
    Error-400:
      description: The request is malformed
      content: &problem
        application/problem+json:
          schema:
            type: object
            title: Problem
            description: RFC 9457
            required: [type, title, status, detail]
            properties:
              type: { type: string }
              title: { type: string }
              status: { type: integer }
              detail: { type: string, description: 'The cause, for people' }
    Error-401: { description: 'There is no token, or it is not valid', content: *problem }
    Error-403: { description: The token may not do this, content: *problem }
    Error-404: { description: 'It does not exist, or it is private', content: *problem }
    Error-default:
      description: Another refusal, such as 409 for a conflict, 413 for a size, 429 for too many wrong tokens or 503 with no database
      content: *problem
