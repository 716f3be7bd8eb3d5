export { decodeText, foreignCharset } from './charset.ts';
export {
  delayFrom,
  headOf,
  meaningOf,
  type ResponseHeaders,
  type StatusHead,
  type StatusMeaning,
} from './http-status.ts';
export { ownHeaders, type RequestTarget, targetOf, withParameter } from './request-target.ts';
export { assertReached, StatusError } from './status-error.ts';
export { GO_AHEAD, TIMEOUT_HEADER, UPLOAD_BYTES, UPLOAD_LINES } from './wire-names.ts';
