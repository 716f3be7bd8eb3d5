import { openrpcDocument } from '@open-rpc/meta-schema';
import { Ajv } from 'ajv';

// The meta-schema takes its idea of a JSON Schema from a restatement of draft-07 on the web. Ajv has draft-07 itself.
const { $schema: _, ...metaSchema } = JSON.parse(
  JSON.stringify(openrpcDocument)
    .replace(/"\$ref":"https:\/\/meta\.json-schema\.tools\/#[^"]+"/g, '"type":"string"')
    .replaceAll('"$ref":"https://meta.json-schema.tools"', '"$ref":"http://json-schema.org/draft-07/schema"'),
);

const validate = new Ajv({ strict: false, validateFormats: false }).compile(metaSchema);

/** What the official meta-schema finds wrong with an OpenRPC document. */
export function faultsOf(document) {
  return validate(document) ? [] : validate.errors;
}
