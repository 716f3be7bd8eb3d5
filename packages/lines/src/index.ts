export { ByteStore } from './byte-store.ts';
export { type Framer, type Framing, framerFor } from './framing.ts';
export { LineReader } from './line-reader.ts';
export { hostOf, Listener, type ListenOptions, remoteOf } from './listener.ts';
export { LARGE, writeLarge } from './spare-buffer.ts';
export { StreamLink } from './stream-link.ts';
export { textOf } from './text.ts';
