export { hostOf, Listener, type ListenOptions, remoteOf } from './listener.ts';
export { progressOf } from './progress.ts';
export { StreamLink } from './stream-link.ts';
