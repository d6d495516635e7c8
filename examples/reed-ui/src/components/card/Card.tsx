import type { HTMLAttributes, ReactNode } from 'react';
import { classes } from '../../classes';

export interface CardProps extends HTMLAttributes<HTMLElement> {
  /** Lifts it off the page with a shadow */
  raised?: boolean;
}

export interface CardHeaderProps {
  /** What the card is about */
  title: ReactNode;
  /** A line below the title */
  subtitle?: ReactNode;
}

export interface CardFooterProps {
  /** Where its content sits */
  align?: 'start' | 'end';
  /** Usually buttons */
  children?: ReactNode;
}

function Card({ raised = false, className, ...rest }: CardProps) {
  return <section {...rest} className={classes('reed-card', raised ? 'reed-card--raised' : undefined, className)} />;
}

function Header({ title, subtitle }: CardHeaderProps) {
  return (
    <div className="reed-card__header">
      <strong>{title}</strong>
      {subtitle && <span>{subtitle}</span>}
    </div>
  );
}

function Footer({ align = 'end', children }: CardFooterProps) {
  return <div className={`reed-card__footer reed-card__footer--${align}`}>{children}</div>;
}

export default Object.assign(Card, { Header, Footer });
