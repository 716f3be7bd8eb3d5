import { method } from 'trunkline';

// Its path names it: system.ping.
export default method({ summary: 'Says that the service is up' }, () => 'pong');
