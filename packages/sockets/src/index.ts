export { hostOf, Listener, type ListenOptions, remoteOf } from './listener.ts';
export { StreamLink } from './stream-link.ts';
