export { DEFAULT_LIMITS, type Limits } from './outcome/limits.js';
