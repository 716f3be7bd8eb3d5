import type { UploadSource } from '../call/call-options.ts';
import { watchStream } from '../call/tap-stream.ts';
import type { Limits } from '../wire/limits.ts';
import type { ClientCall, Send } from './client-call.ts';
import type { RequestWriter } from './request-writer.ts';
import { Upload } from './upload.ts';
import { UploadWriter } from './upload-writer.ts';

/** Sends a call with an upload. However the call ends, the source is released. */
export async function sendWithUpload(
  source: UploadSource,
  call: ClientCall,
  next: Send,
  { writer, limits }: { readonly writer: RequestWriter; readonly limits: Limits },
): Promise<unknown> {
  const upload = new Upload(source);
  call.upload = {
    get begun() {
      return upload.begun;
    },
    writerFor(attempt) {
      if (upload.begun) throw upload.failure ?? new TypeError('An upload can be sent only once');
      return new UploadWriter(upload, attempt, writer.codec, limits);
    },
  };
  try {
    if (call.kind.notification || call.kind.batch || writer.protocol)
      throw new TypeError(
        'An upload needs a JSON-RPC call or stream of its own, and cannot go with a notification or a batch',
      );
    return watchStream(await next(call), () => upload.stop());
  } catch (error) {
    upload.stop();
    throw error;
  }
}
