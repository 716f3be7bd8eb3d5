"""Python's own XML-RPC server on a free port, which it prints. argv[1] is the encoding of its replies."""
import sys, threading
from xmlrpc.client import Fault
from xmlrpc.server import SimpleXMLRPCServer


def refuse():
    raise Fault(42, 'No <such> post')


server = SimpleXMLRPCServer(('127.0.0.1', 0), logRequests=False, allow_none=True, use_builtin_types=True,
                            encoding=sys.argv[1])
server.register_introspection_functions()
server.register_multicall_functions()
server.register_function(lambda value: value, 'echo')
server.register_function(lambda *values: [repr(value) for value in values], 'show')
server.register_function(refuse)
threading.Thread(target=server.serve_forever, daemon=True).start()
print(server.server_address[1], flush=True)
sys.stdin.read()
