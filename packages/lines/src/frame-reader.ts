/** Cuts a byte stream into messages, wherever its chunks happen to end. */
export interface FrameReader {
  /** Returns false once a message is past the size limit, and must then be given no more. */
  push(chunk: Buffer): boolean;
  /** The stream has ended. */
  end(): void;
}
