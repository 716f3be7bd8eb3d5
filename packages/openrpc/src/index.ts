export { type OpenRpcDocument, type OpenRpcMethod, openRpcDocument } from './document.ts';
export { docPage } from './page/doc-page.ts';
