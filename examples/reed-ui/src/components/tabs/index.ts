export { default } from './Tabs';
export type { Tab, TabsProps } from './Tabs';
