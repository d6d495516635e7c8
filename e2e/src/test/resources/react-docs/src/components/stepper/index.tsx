import { type MouseEvent, type ReactNode, useState } from 'react';

export interface StepperProps {
  /** Shown before the number. */
  label?: ReactNode;
  size?: 'small' | 'large';
  value?: number;
  onChange?: (value: number) => void;
  onPress?: (event: MouseEvent) => void;
  children?: ReactNode;
}

export default function Stepper({ label, size = 'small', value, onChange, onPress, children }: StepperProps) {
  const [own, setOwn] = useState(0);
  const shown = value ?? own;
  function press(event: MouseEvent) {
    setOwn(shown + 1);
    onPress?.(event);
    onChange?.(shown + 1);
  }
  return (
    <p className={size}>
      {label} {shown} <button onClick={press}>{children ?? 'Add'}</button>
    </p>
  );
}
