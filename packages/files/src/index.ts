export { encodingOf, readTextFile } from './decode-text.ts';
export { importModule, isModule } from './import-module.ts';
export { readYamlFile, type YamlFile, type YamlPath } from './yaml-file.ts';
