import { Button } from '@example/reed-ui';

export default function Demo() {
  return (
    <div style={{ display: 'flex', flexWrap: 'wrap', gap: 12 }}>
      <Button variant="primary">Save</Button>
      <Button>Cancel</Button>
      <Button disabled>Undo</Button>
    </div>
  );
}
