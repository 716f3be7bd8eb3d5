import { type AppCall, authenticate, countMade, countServed, orderSchema, placeOrder, TOKEN } from '../application.ts';
import { bareClient, lineWriter } from '../bare-rpc.ts';
import { onLines, overStreams } from '../stream-stack.ts';

type BareCall = AppCall & { params: unknown[] };

const handle = (call: BareCall): Promise<unknown> => placeOrder(orderSchema.parse(call.params));
const count = (call: BareCall): Promise<unknown> => countServed(call, handle);

export default overStreams({
  answer(input, output) {
    const send = lineWriter(output);
    onLines(input, (line) => {
      const { method, params, id, meta } = JSON.parse(line);
      authenticate({ method, params, context: { meta, attributes: {} } }, count).then((result) =>
        send(`{"jsonrpc":"2.0","result":${JSON.stringify(result)},"id":${id}}`),
      );
    });
  },
  call(input, output) {
    const { call, settle } = bareClient(lineWriter(output), `,"meta":{"authorization":"Bearer ${TOKEN}"}`);
    const send = ({ method, params }: BareCall): Promise<unknown> => call(method, params);
    onLines(input, (line) => settle(JSON.parse(line)));
    return (method, params) => countMade({ method, params, context: { meta: {}, attributes: {} } }, send);
  },
});
