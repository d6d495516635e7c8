/** What the page asks of the frame that runs Mermaid. The answer comes back through the port that is sent with it. */
export interface DiagramRequest {
  source: string;
  dark: boolean;
}

export interface Drawing {
  svg: string;
  /** The diagram's own title and description for screen readers, if it has them. */
  label: string;
}

export type DiagramAnswer = Drawing | { error: string };
