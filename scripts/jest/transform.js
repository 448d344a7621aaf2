// Tests are not type-checked, so esbuild can strip their types, as it does for the build.
import { transform } from 'esbuild';

export default {
  processAsync: (source, file) =>
    transform(source, {
      loader: file.endsWith('x') ? 'tsx' : 'ts',
      target: 'es2022',
      jsx: 'automatic',
      jsxImportSource: 'preact',
      sourcefile: file,
      sourcemap: true,
    }),
};
