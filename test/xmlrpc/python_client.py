"""Calls the XML-RPC server at argv[1] with Python's own client, and prints what came back as JSON."""
import datetime, json, sys, xmlrpc.client as rpc

url = sys.argv[1]
proxy = rpc.ServerProxy(url, allow_none=True, use_builtin_types=True)
values = [0, -2**31, 1.5, 1e100, 1e-7, True, False, None, '', ' <a> & ]]> é 😀\n', bytes(range(256)),
          datetime.datetime(1998, 7, 17, 14, 8, 55), [], {}, {'a': [1, {'b': None}], '__proto__': {'x': 1}}]


def fault(call):
    try:
        call()
    except rpc.Fault as error:
        return [error.faultCode, error.faultString]


multicall = rpc.MultiCall(proxy)
multicall.add(1, 2)
multicall.refuse()
multicall.echo([7])
outcomes = multicall()

print(json.dumps({
    'changed': [repr(value) for value in values if repr(proxy.echo(value)) != repr(value)],
    'kinds': proxy.kinds(1, 1.5, b'x', datetime.datetime(2020, 1, 1), None),
    'samples': [repr(value) for value in proxy.samples()],
    'fault': fault(proxy.refuse),
    'multicall': [outcomes[0], fault(lambda: outcomes[1]), outcomes[2]],
    'methods': proxy.system.listMethods(),
    'encodings': [rpc.ServerProxy(url, encoding=encoding).echo(text)
                  for encoding, text in [('iso-8859-1', 'café ж'), ('windows-1251', 'Привет'), ('utf-16', '😀')]],
}))
