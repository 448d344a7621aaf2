import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import vm from 'node:vm';
import { describe, expect, it } from '@jest/globals';
import { decodeFeedback, encodeFeedback } from '../encoding.js';
import { Form, Watch } from '../events.js';
import { InstrumentedCode } from './instrumented-code.js';

function run(body: string, isInstrumented = true) {
  const context = vm.createContext({});
  const code = new InstrumentedCode(context);
  const source = `(function () { ${body}\n})()`;
  code.probes.log.beginBatch([0], [Watch.everyComparison]);
  const result = vm.runInContext(isInstrumented ? code.add(source, 'port.js') : source, context);
  return { result: JSON.stringify(result), code, ...decodeFeedback(encodeFeedback(code.probes.log.endBatch())) };
}

describe('instrumented JavaScript', () => {
  it.each([
    'const seen = [], v = (n) => ({ valueOf() { seen.push(n); return n; } }); v(2) > v(1); v(3) <= v(4); return seen',
    'const seen = [], o = { get has() { seen.push(1); return function () { return this === o; }; } }; return [o.has(seen.push(2)), seen]',
    'const a = null, k = "x"; return [a?.b.has(1), a?.b[k], a?.[k].includes(2)]',
    'const k = "A", t = { A: class { n = 1 } }; return new t[k]().n',
    '"use strict"; return this === undefined',
    'let n = 0\nif (n) n = 1\nelse n = 2\n;[n] = [n + 1]\nreturn(n)<(4,5)',
    'let n = 0; outer: for (;;) for (;;) if (n++ > 2) break outer; else continue outer; do n++; while (n < 9) return n',
    'const t = { a: 1 }, k = "a"; t[k]++; [t[k]] = [t[k] * 2]; const had = k in t; delete t[k]; return [had, t]',
    'switch (3) { case 1: return 1; default: case"x": return typeof missing === "undefined"; case 2: }',
    'const seen = [], p = new Proxy({}, new Proxy({}, { get: (_, trap) => void seen.push(trap) })), k = 1; p[k]; p === p; return seen',
    'class A { has() { return 1; } } class B extends A { #x; has(k) { return super.has(k) + (#x in this); } } return new B().has(1)',
    'const f = () => ({ a: 1 }), r = /a/g; return [f(), r.test("aa"), r.lastIndex, Math.max(...[1, 2], 0), 1n < 2, NaN != NaN]',
  ])('answers as before: %s', (body) => {
    const instrumented = run(body);
    expect(instrumented.code.probes.sites.length).toBeGreaterThan(0);
    expect(instrumented.result).toBe(run(body, false).result);
  });

  it('leaves a whole library working', () => {
    const library = readFileSync(createRequire(import.meta.url).resolve('acorn'), 'utf8');
    const body = `const exports = {}, module = {}; ${library}; return exports.parse('a?.[b] < /c/ + 1n', { ecmaVersion: 2022 }).body[0].expression.left`;
    expect(run(body).result).toBe(run(body, false).result);
  });

  it('reports exact operands, the keys of a table, and the line of each', () => {
    const { traced, code } = run(`const n = 9007199254740993n < 9007199254740992n;
      return new Set(['GOLD']).has('gold') || 'ABC'.startsWith('AX')`);
    const [comparison, lookUp, offer, , prefix] = traced;
    expect(comparison).toMatchObject({ gap: 1, left: 2 ** 53, leftRest: 1 });
    expect(lookUp).toMatchObject({ form: Form.text, gap: 1, leftText: 'gold' });
    expect(offer).toMatchObject({ form: Form.textOffer, rightText: 'GOLD' });
    expect(prefix).toMatchObject({ gap: 1, leftText: 'ABC', rightText: 'AX' });
    const survey = code.survey(new Set([prefix.site]));
    expect(survey.methods).toEqual([{ name: '', file: 'port.js', sites: [{ key: prefix.site, line: 2 }] }]);
    expect(survey.numbers).toContain('9007199254740993');
  });
});
