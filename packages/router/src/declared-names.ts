// esbuild, and so tsx, renames a parameter that hides an outer variable: `user` becomes `user2`. Only the source map has
// the declared name, and only the inspector can say where in its script a function stands.
import type { Debugger, Runtime } from 'node:inspector';

/** A parameter's name, and how far it stands from the bracket that opens the list. */
export interface Parameter {
  name: string;
  lines: number;
  /** From that bracket, or from the start of a later line. */
  columns: number;
}

const HANDLE = 'trunkline.inspected';

/** The names as they were written, or nothing if the function has no inline source map or the inspector is denied. */
export function declaredNames(callable: object, parameters: readonly Parameter[]): string[] | undefined {
  // tsx turns them on. Plain JavaScript has nothing to undo.
  if (!Reflect.get(process, 'sourceMapsEnabled')) return undefined;
  try {
    const { start, mapUrl } = locate(callable);
    if (!start || !mapUrl?.startsWith('data:')) return undefined;
    const { SourceMap } = process.getBuiltinModule('node:module');
    const map = new SourceMap(JSON.parse(Buffer.from(mapUrl.slice(mapUrl.indexOf(',') + 1), 'base64').toString()));
    return parameters.map(({ name, lines, columns }) => {
      const column = columns + (lines === 0 ? (start.columnNumber ?? 0) : 0);
      const entry = map.findEntry(start.lineNumber + lines, column);
      const declared = 'name' in entry && typeof entry.name === 'string' ? entry.name : name;
      return name.startsWith(declared) && /^\d+$/.test(name.slice(declared.length)) ? declared : name;
    });
  } catch {
    return undefined;
  }
}

/** A session within the process opens no port, and answers before `post` returns. */
function locate(callable: object): { start: Debugger.Location | undefined; mapUrl: string | undefined } {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  let properties: Runtime.InternalPropertyDescriptor[] = [];
  let mapUrl: string | undefined;
  session.connect();
  try {
    Reflect.set(globalThis, Symbol.for(HANDLE), callable);
    session.post('Runtime.evaluate', { expression: `globalThis[Symbol.for('${HANDLE}')]` }, (_, evaluated) => {
      const objectId = evaluated?.result.objectId ?? '';
      session.post('Runtime.getProperties', { objectId, ownProperties: true }, (__, found) => {
        properties = found?.internalProperties ?? [];
      });
    });
    const start = properties.find(({ name }) => name === '[[FunctionLocation]]')?.value?.value;
    session.on('Debugger.scriptParsed', ({ params }) => {
      if (params.scriptId === start?.scriptId) mapUrl = params.sourceMapURL;
    });
    session.post('Debugger.enable');
    return { start, mapUrl };
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(HANDLE));
    session.disconnect();
  }
}
