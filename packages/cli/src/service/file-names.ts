export const CONFIG_FILE = 'trunkline.yaml';
export const YAML_FILE = /\.ya?ml$/i;
