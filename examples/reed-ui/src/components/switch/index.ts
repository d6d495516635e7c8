export { default } from './Switch';
export type { SwitchHandle, SwitchProps } from './Switch';
