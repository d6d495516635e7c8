import type { IconName } from '../icon';

export interface ButtonProps {
  variant?: 'plain' | 'primary' | 'danger';
  size?: 's' | 'm' | 'l';
  icon?: IconName;
  loading?: boolean;
  disabled?: boolean;
}
