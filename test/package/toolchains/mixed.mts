import type { Attributes, Client } from 'trunkline';
import { client } from './mixed.cjs';

export const same: Client = client;
export const tenantOf = (attributes: Attributes): number | undefined => attributes.tenant;
