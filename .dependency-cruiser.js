// `npm run lint:imports`. docs/architecture.md has the picture.

/** Each may import from those after it. `oracles` and `reports` stand side by side. */
const LAYERS = ['scripts', 'harness', 'oracles|reports', 'storage', 'values', 'engine', 'support'];

const forbidden = (name, rule) => ({ name, severity: 'error', ...rule });

export default {
  forbidden: [
    forbidden('circle-of-files', { from: {}, to: { circular: true } }),
    forbidden('circle-of-folders', { scope: 'folder', from: {}, to: { circular: true } }),
    forbidden('oracles-and-reports', {
      from: { path: '^(oracles|reports)/' },
      to: { path: '^(oracles|reports)/', pathNot: '^$1/' },
    }),
    ...LAYERS.slice(1).map((layer, above) =>
      forbidden('upward', {
        from: { path: `^(${layer})/` },
        to: { path: `^(${LAYERS.slice(0, above + 1).join('|')})/` },
      }),
    ),
  ],
  options: {
    // An import of types alone ties two files together as well.
    tsPreCompilationDeps: true,
    includeOnly: `^(${LAYERS.join('|')})/`,
    exclude: '\\.test\\.tsx?$|/(fixtures|testing)/',
    skipAnalysisNotInRules: true,
  },
};
