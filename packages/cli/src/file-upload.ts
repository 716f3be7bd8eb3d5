import { open } from 'node:fs/promises';
import { unreadable } from './failure.ts';
import { ProgressBar } from './progress-bar.ts';

/** The bytes of a file or of stdin as a call's upload, with a progress bar on a terminal. */
export class FileUpload implements AsyncIterable<Buffer> {
  readonly present = true;
  readonly bar = new ProgressBar((seconds) => `${megabytes(this.#sent)} sent, ${megabytes(this.#sent / seconds)}/s`);
  #sent = 0;

  private constructor(
    readonly name: string,
    readonly chunks: AsyncIterable<Buffer>,
    /** 0 if it is not known. */
    readonly size: number,
  ) {}

  /** Opens the file now, so that one which cannot be read starts no call. `-` is stdin. */
  static async open(file: string): Promise<FileUpload> {
    if (file === '-') return new FileUpload('stdin', process.stdin, 0);
    const handle = await open(file).catch((error: unknown) => Promise.reject(unreadable(file, error)));
    const stats = await handle.stat();
    if (!stats.isDirectory()) return new FileUpload(file, handle.createReadStream(), stats.size);
    await handle.close();
    throw new Error(`Cannot upload ${file}: it is a folder. Give one file, such as an archive of it.`);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    try {
      for await (const chunk of this.chunks) {
        yield chunk;
        this.#sent += chunk.length;
        if (this.size > 0) this.bar.fraction = Math.min(this.#sent / this.size, 1);
      }
    } catch (error) {
      throw unreadable(this.name, error);
    }
  }
}

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}
