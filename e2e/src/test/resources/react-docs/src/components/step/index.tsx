import type { ReactElement } from 'react';

export default function Step({ title }: { title?: string }): ReactElement {
  throw new Error(`${title} must be inside steps`);
}
