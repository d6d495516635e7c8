import { createApp, type VNode } from 'vue';

/** Shows something outside the app's own tree, for components that are called as functions. Returns what removes it. */
export function mountAlone(render: () => VNode): () => void {
  const host = document.body.appendChild(document.createElement('div'));
  const app = createApp({ render });
  app.mount(host);
  return () => {
    app.unmount();
    host.remove();
  };
}
