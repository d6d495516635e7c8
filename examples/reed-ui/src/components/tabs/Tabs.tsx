'use client';

import { type KeyboardEvent, type ReactNode, useId, useState } from 'react';

export interface Tab<Value> {
  value: Value;
  label: ReactNode;
  content: ReactNode;
}

export interface TabsProps<Value extends string> {
  /** Each tab's value, label and content */
  tabs: Tab<Value>[];
  /** The tab that is open at first. Without it, the first one */
  defaultValue?: Value;
  /** Called with the value of the tab that was opened */
  onChange?: (value: Value) => void;
}

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export default function Tabs<Value extends string>({ tabs, defaultValue, onChange }: TabsProps<Value>) {
  const id = useId();
  const [chosen, choose] = useState(defaultValue);
  const current = Math.max(
    0,
    tabs.findIndex(({ value }) => value === chosen),
  );

  function open(index: number) {
    choose(tabs[index].value);
    onChange?.(tabs[index].value);
  }

  function move(event: KeyboardEvent<HTMLElement>) {
    if (!(event.key in STEPS)) return;
    const next = (current + STEPS[event.key] + tabs.length) % tabs.length;
    open(next);
    event.currentTarget.querySelectorAll('button')[next].focus();
  }

  return (
    <div className="reed-tabs">
      <div role="tablist" className="reed-tabs__list" onKeyDown={move}>
        {tabs.map(({ value, label }, index) => (
          <button
            key={value}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === current}
            aria-controls={id}
            tabIndex={index === current ? 0 : -1}
            className="reed-tabs__tab"
            onClick={() => open(index)}
          >
            {label}
          </button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${current}`} className="reed-tabs__panel">
        {tabs[current]?.content}
      </div>
    </div>
  );
}
