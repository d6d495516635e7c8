import { Tabs } from '@example/reed-ui';

export default function Demo() {
  return (
    <Tabs
      tabs={[
        { value: 'habitat', label: 'Habitat', content: 'Reeds grow in the shallows of lakes and slow rivers.' },
        { value: 'uses', label: 'Uses', content: 'Their stems make thatch, mats and pens.' },
      ]}
    />
  );
}
