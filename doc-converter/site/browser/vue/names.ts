// The spellings that Vue treats as one name.

export function camel(name: string): string {
  return name.replace(/-(\w)/g, (_, first: string) => first.toUpperCase());
}

export function pascal(name: string): string {
  return camel(`-${name}`);
}

export function kebab(name: string): string {
  return name.replace(/\B[A-Z]/g, '-$&').toLowerCase();
}
