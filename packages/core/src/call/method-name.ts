/** Whether a call of `method` fits a declared name, in which each `{placeholder}` stands for one segment. */
export function fitsName(declared: string, method: string): boolean {
  const segments = declared.split('/');
  const parts = method.split('/', segments.length + 1);
  return (
    parts.length === segments.length &&
    segments.every((segment, at) => (/^\{\w+\}$/.test(segment) ? parts[at] !== '' : parts[at] === segment))
  );
}
