import { Stepper } from 'dial-react';
import { useState } from 'react';
import styles from './basic.less';

export default function Basic() {
  const [count, setCount] = useState<number>(2);
  return (
    <div className={styles.shelf}>
      <Stepper label="Pears" value={count} onChange={setCount} />
    </div>
  );
}
