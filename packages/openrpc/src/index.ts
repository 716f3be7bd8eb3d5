export { type OpenRpcDocument, type OpenRpcMethod, openRpcDocument } from './document.ts';
