export const CONFIG_FILE = 'trunkline.yaml';
export const MODULE_FILE = /\.([cm]?[jt]s|tsx)$/;
export const YAML_FILE = /\.ya?ml$/i;
