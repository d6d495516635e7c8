'use client';

import { forwardRef, type ReactNode, useImperativeHandle, useRef, useState } from 'react';

export interface SwitchProps {
  /** Whether it is on, if the app keeps that */
  checked?: boolean;
  /** Whether it starts on, if it keeps its own state */
  defaultChecked?: boolean;
  /** Takes no clicks */
  disabled?: boolean;
  /** Called with the new state */
  onChange?: (checked: boolean) => void;
  /** The label */
  children?: ReactNode;
}

export interface SwitchHandle {
  /** Moves the keyboard's focus to it */
  focus(): void;
}

const Switch = forwardRef<SwitchHandle, SwitchProps>(function Switch(
  { checked, defaultChecked = false, disabled = false, onChange, children },
  ref,
) {
  const [kept, keep] = useState(defaultChecked);
  const button = useRef<HTMLButtonElement>(null);
  useImperativeHandle(ref, () => ({ focus: () => button.current?.focus() }), []);
  const isOn = checked ?? kept;

  function toggle() {
    keep(!isOn);
    onChange?.(!isOn);
  }

  return (
    <button
      ref={button}
      type="button"
      role="switch"
      aria-checked={isOn}
      disabled={disabled}
      className="reed-switch"
      onClick={toggle}
    >
      <span className="reed-switch__track" />
      {children}
    </button>
  );
});

export default Switch;
