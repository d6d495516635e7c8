import { type ButtonHTMLAttributes, forwardRef } from 'react';
import { classes } from '../../classes';

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  /** How much it stands out */
  variant?: 'plain' | 'primary';
  /** Its height */
  size?: 's' | 'm' | 'l';
}

const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { variant = 'plain', size = 'm', className, ...rest },
  ref,
) {
  const own = classes('reed-button', `reed-button--${variant}`, `reed-button--${size}`, className);
  return <button type="button" {...rest} ref={ref} className={own} />;
});

export default Button;
