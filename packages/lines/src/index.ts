export type { FrameReader } from './frame-reader.ts';
export { type Framer, type Framing, framerFor } from './framing.ts';
export { LineReader } from './line-reader.ts';
