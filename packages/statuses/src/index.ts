export { delayFrom, meaningOf, type StatusMeaning } from './http-status.ts';
export { StatusError } from './status-error.ts';
