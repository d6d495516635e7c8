export { default } from './Card';
export type { CardFooterProps, CardHeaderProps, CardProps } from './Card';
