export { default, type Tab } from './Tabs';
