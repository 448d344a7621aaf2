import { expect, test } from '@jest/globals';
import { evaluate } from '../../../engine/snippets/index.js';
import { plainerSnippets } from './plainer.js';
import { simplerSnippets } from './simpler.js';

function shrunk(source: string, showsFault: (source: string) => boolean): string {
  const simpler = simplerSnippets(source).find(showsFault);
  return simpler === undefined ? source : shrunk(simpler, showsFault);
}

test('a fault inside a loop, inside a method, in a file, shrinks to the expression', () => {
  const source = `public class Main {
    static long k0 = 12L; // Never used.
    static int f1(int p2) { for (int i3 = 0; i3 < 2; i3++) { if (p2 > 0) p2 += 77 / (4 - 4); } return p2; }
    public static void main(String[] args) { System.out.println("a" + f1(5)); }
  }`;
  expect(shrunk(source, (each) => evaluate(each).answer === 'throws ArithmeticException')).toMatch(/^[01] \/ 0$/);
});

test('a snippet that does not compile shrinks too, and gets short names', () => {
  const source = 'double k0 = 2.5e10; int v1; boolean v2 = k0 > 1; if (v2) v1 = 3; System.out.println(v1 * k0); k0';
  expect(shrunk(source, (each) => /initialized/.test(evaluate(each).message ?? ''))).toBe('int a; a');
});

test('what makes a loop end is never taken out', () => {
  const source =
    'int n = 0, i = 0; while (true) { if (i++ > 2) break; n += 2; } for (int j = 0; j < 2; j++) do n--; while (++i < 9); n';
  const candidates = simplerSnippets(source);
  expect(candidates.length).toBeGreaterThan(10);
  expect(candidates.filter((each) => evaluate(each, { limits: { seconds: 1 } }).limit)).toEqual([]);
});

test('what shows a wrong constant or a wrong jump is tried as a cast to int, or as ==', () => {
  expect(plainerSnippets('Math.abs((char) 40000)')).toContain('(int) (char) 40000');
  expect(plainerSnippets('true ^ (Boolean) false ? 0 : 0')).toContain('true == (Boolean) false ? 0 : 0');
  expect(plainerSnippets('(int) (char) 40000').filter((each) => each.includes('char'))).toEqual([]);
});
