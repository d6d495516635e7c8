export type Fruit = 'Apples' | 'Pears';
export const fruit: Fruit = 'Apples';
export const other: Fruit = 'Pears';
