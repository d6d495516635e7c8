export default 'one';
export const upper = 'ONE';
