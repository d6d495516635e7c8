export interface ToneProps {
  tone?: 'calm' | 'loud';
}
export const prefix = 'x-';
