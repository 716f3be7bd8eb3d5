// Trunkline's own names in HTTP, which Node and browsers both send.

/** The header that says how many milliseconds the caller will still wait. */
export const TIMEOUT_HEADER = 'trunkline-timeout';
/** An upload's body: the request on a line, and then bare bytes, or a chunk on each line. */
export const UPLOAD_BYTES = 'application/vnd.trunkline.upload';
export const UPLOAD_LINES = `${UPLOAD_BYTES}+ndjson`;
/** In `TE`, it asks for a 102 once the upload is wanted. Proxies drop that header, and many would mishandle the 102. */
export const GO_AHEAD = 'trunkline';
