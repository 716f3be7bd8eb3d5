export { decodeText, encodingOf, readTextFile } from './decode-text.ts';
export { importModule, isModule } from './import-module.ts';
export { portablePath } from './portable-path.ts';
export { readYamlFile, type YamlFile, type YamlPath } from './yaml-file.ts';
