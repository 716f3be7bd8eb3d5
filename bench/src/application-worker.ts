// The application load as a Trunkline service, which is also its worker module.
import { method, router } from 'trunkline';
import { authenticate, countServed, orderSchema, placeOrder } from './application.ts';

export const serverOptions = { middleware: [authenticate, countServed] };

export default router({ placeOrder: method({ params: orderSchema }, placeOrder) });
