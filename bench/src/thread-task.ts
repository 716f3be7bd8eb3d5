// The worker module of piscina and tinypool.
import { type AnyParams, invoke } from './methods.ts';

export default ({ method, params }: { method: string; params: AnyParams }): unknown => invoke(method, params);
