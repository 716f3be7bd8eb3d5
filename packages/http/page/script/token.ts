import { byId } from './elements.ts';

export const tokenField = byId('token', HTMLInputElement);

export function token(): string {
  return tokenField.value.trim().replace(/^Bearer +/i, '');
}
