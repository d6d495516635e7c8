import { useState } from 'react';
import { Switch } from '@example/reed-ui';

export default function Demo() {
  const [isOn, setOn] = useState(true);
  return (
    <Switch checked={isOn} onChange={setOn}>
      Wi-Fi is {isOn ? 'on' : 'off'}
    </Switch>
  );
}
