// What a peer's driver needs to serve a generator with another interface. The package does not export this.
export { readXmlFile } from '../reference/schema/read-file.js';
export { readXml } from '../reference/schema/xml.js';
export { Codecs } from './codecs.js';
export { Refusal } from './refusal.js';
export { runTool } from './run-tool.js';
export { serve } from './serve.js';
export { floatToken } from './tokens.js';
export { inWorkspace } from './workspace.js';
