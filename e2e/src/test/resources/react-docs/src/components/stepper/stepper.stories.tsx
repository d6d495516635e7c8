import type { Meta, StoryObj } from '@storybook/react';
import { useArgs } from 'storybook/preview-api';
import Stepper from '.';

const meta = {
  component: Stepper,
  args: { label: 'Plums', value: 4 },
  decorators: [
    (Story) => (
      <section aria-label="It's a basket">
        <Story />
      </section>
    ),
  ],
} satisfies Meta<typeof Stepper>;
export default meta;

/** With a <b>larger</b> button. */
export const Large: StoryObj<typeof meta> = { args: { size: 'large' } };

export const Counting: StoryObj<typeof meta> = {
  render: function Render(args) {
    const [, update] = useArgs();
    return (
      <Stepper {...args} onChange={(value) => update({ value: value * 2 })}>
        Don't stop
      </Stepper>
    );
  },
};
