export type { ParameterProcessor } from './processors.ts';
export { asDouble, asI8, type TypedNumber } from './typed-number.ts';
export { type XmlRpcOptions, xmlRpc } from './xml-rpc.ts';
export { XmlRpcClient, type XmlRpcClientOptions } from './xml-rpc-client.ts';
