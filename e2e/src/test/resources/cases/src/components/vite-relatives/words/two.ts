export default 'two';
export const upper = 'TWO';
