import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type CallContext, tapStream } from '@trunkline/core';
import { invalidParam, invalidParams } from './issues.ts';

/** Refuses a call that has no upload, and otherwise gives its context one whose items pass through `schema`. */
export function checkUpload(schema: StandardSchemaV1, context: CallContext): void {
  const { upload } = context;
  if (!upload?.present) throw invalidParam(undefined, 'This method takes an upload, and none was sent');
  let count = 0;
  const items = tapStream(upload, {
    async item(item) {
      const within = ['upload', count++];
      const verdict = await schema['~standard'].validate(item);
      if (verdict.issues) throw invalidParams(verdict.issues, within);
      return verdict.value;
    },
  });
  Object.defineProperty(context, 'upload', { value: Object.assign(items, { present: true }), configurable: true });
}
