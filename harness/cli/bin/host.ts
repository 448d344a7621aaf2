// The process in which a module's functions run. It is ours alone, so Node's loaders may be hooked.
import { hookNodeLoaders } from '../../../oracles/modules/node-loaders.js';

hookNodeLoaders();
await import('../../targets/module-host.js');
