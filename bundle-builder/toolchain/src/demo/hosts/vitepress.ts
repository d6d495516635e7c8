// Runs in a demo's frame, in place of VitePress's client, for demos and themes that import it.
import { defineAsyncComponent, ref } from 'vue';

const page = document.documentElement;

export const inBrowser = true;

export function useData(): object {
  return {
    get isDark() {
      return nuthatchDemos.darkTheme();
    },
    lang: ref(page.lang),
    localeIndex: ref('root'),
    dir: ref('ltr'),
    hash: ref(''),
    title: ref(document.title),
    description: ref(''),
    site: ref({ base: '/', locales: {}, themeConfig: {} }),
    page: ref({ frontmatter: {}, headers: [], relativePath: '', title: '' }),
    theme: ref({}),
    frontmatter: ref({}),
    params: ref({}),
  };
}

export const useRoute = () => ({ path: '/', hash: '', query: '', data: {} });
export const useRouter = () => ({ route: useRoute(), go: () => Promise.resolve() });
export const withBase = (path: string) => path;
export const onContentUpdated = () => undefined;
export const defineClientComponent = defineAsyncComponent;

/** The default theme. A demo has no layout around it. */
export default { enhanceApp: () => undefined };
