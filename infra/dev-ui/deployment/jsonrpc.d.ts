/** The Dev UI's client, which has a method for each of registry-api's DevUiCalls. */
declare module 'jsonrpc' {
  export class JsonRpc {
    constructor(host: HTMLElement);
    tables(): Promise<{ result: string }>;
    retry(parameters: { id: number }): Promise<{ result: string }>;
  }
}
