import { ErrorCode, type Evaluator, type Params, RpcError } from '@trunkline/core';
import { isRouter, type Router } from '@trunkline/router';
import type { ParameterProcessor } from './processors.ts';
import { signaturesOf } from './signatures.ts';

export const MULTICALL = 'system.multicall';

/** What introspection tells of one method. `'undef'` is the customary answer for unknown signatures. */
interface Description {
  help: string;
  signatures(): string[][] | 'undef';
}

const SYSTEM: [string, Description][] = [
  ['system.listMethods', { help: 'Lists the methods.', signatures: () => [['array']] }],
  ['system.methodHelp', { help: 'Describes a method.', signatures: () => [['string', 'string']] }],
  ['system.methodSignature', { help: "Gives a method's types.", signatures: () => [['array', 'string']] }],
  [MULTICALL, { help: 'Makes several calls in one request.', signatures: () => [['array', 'array']] }],
];

/** Adds the `system.*` methods that a router does not have itself. Any other evaluator answers them, or not, on its own. */
export function withIntrospection(service: Evaluator, processors: Map<string, ParameterProcessor>): Evaluator {
  if (!isRouter(service)) return service;
  const describe = (params: Params | undefined): Description => {
    const name: unknown = Array.isArray(params) ? params[0] : undefined;
    const found = typeof name === 'string' && catalogueOf(service, processors).get(name);
    if (!found) throw new RpcError(ErrorCode.InvalidParams, 'Invalid params: pass a name from system.listMethods');
    return found;
  };
  const methods = new Map<string, (params: Params | undefined) => unknown>([
    ['system.listMethods', () => [...catalogueOf(service, processors).keys()].sort()],
    ['system.methodHelp', (params) => describe(params).help],
    ['system.methodSignature', (params) => describe(params).signatures()],
  ]);
  return {
    evaluate(method, params, context) {
      const own = methods.get(method);
      return own && !service.records.has(method) ? own(params) : service.evaluate(method, params, context);
    },
  };
}

/** The methods by the names that callers send: a route that a processor leads to goes by the processor's name. */
function catalogueOf(service: Router, processors: Map<string, ParameterProcessor>): Map<string, Description> {
  const catalogue = new Map(SYSTEM);
  const routed = [...processors].filter(([, processor]) => processor.pathArguments).map(([name]) => name);
  for (const record of service.records.values()) {
    const name = routed.find((each) => record.name.startsWith(`${each}/`)) ?? record.name;
    // What a processor takes need not be what its handler takes.
    const signatures = (): string[][] | 'undef' => (!processors.has(name) && signaturesOf(record)) || 'undef';
    catalogue.set(name, { help: record.summary ?? '', signatures });
  }
  return catalogue;
}
