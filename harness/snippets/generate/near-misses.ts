// Programs at the border of what javac accepts. Each family has members on both sides of it, and javac says which.
import fc from 'fast-check';
import type { JavaType } from '../../../engine/catalogue/types.js';
import { cast, infix, prefixed, type Code } from './code.js';
import { anyExpression } from './conversions.js';
import { expression } from './expressions.js';
import { BORDERS, literalOf } from './literals.js';
import { ARITHMETIC, BITWISE, SHIFTS } from './operators.js';
import type { Scope } from './scope.js';
import { boxed, PRIMITIVES, SMALL } from './types.js';

const NUMERAL = fc.oneof(
  fc.stringMatching(/^-?(214748364[789]|922337203685477580[789]L?|0x[1f]?f{8}L?|0[34]7{10}|0x1?f{16}L|0b1{32,33})$/),
  fc.stringMatching(/^-\((2147483648|9223372036854775808L)\)$/),
  fc.stringMatching(/^(3\.402823[4-6]\d?e38f|1\.797693134862315[789]e308|[67]\.\d\de-46f|2\.4[6-8]\d?e-324|0e999f?)$/),
  fc.stringMatching(/^0x1(\.f{5}[ef]|\.0{0,13}1)?p(12[78]f|-1(49|50)f|102[34]|-107[45])$/),
  fc.stringMatching(/^(0[xb]?)?_?[0189]{0,2}_?(\._?[05]?)?([ep]-?_?1?)?[fdL]?$/).filter((text) => /^\.?\d/.test(text)),
  fc.stringMatching(/^'(|ab|\\[0-48qsx]|\\[34]77|\\u00(0a|27|5c|4)|\\u005c[n'])'$/),
);

/** `|` separates the choices between a pair of angle quotes. `$T` and `$U` are types, `$t` and `$u` their values. */
const TEMPLATES = [
  '«final |»int c = «100|127|128|100 + 28»; «byte|Byte|char|Short|Long» b = c; b',
  'final «long|int|short|char|Integer» c«|; c» = 10; «byte|Character|short» b = c; b',
  '«final |»$T a = $t; a« = $t|++| += 1»; a',
  '$T a = $t; «{ $U a = $u; }|{ $U b = $u; } $U b = $u;|for (int a = 0; a < 1; a++) { }» a',
  '«{ int a = 1; }|int a = a + 1;|int a = (a = 2) + 1;|for (int a = 0; a < 1; a++) { }|int A = 1;» a',
  'var a« = null| = {1}|| = 1, b = 2|[] = new int[1]| = $t»; a',
  '$T a = $t; «a + 1|-a|a|(a)++|(a++)|a++|a++ ++|1 = a|(a) = $t»; a',
  'if («$t|true») «int a = 1;|;|{ }|break;|continue;» 1',
  'int[] a = «new int[$t]|new int[2] {1, 2}|{$t}|new int[] {1,}|new long[1]|{{1}}|new int[]»; a.length«|()»',
  'int[] a = {1, 2}; «a[$t]|a.length = 1|a[0][0]|a.length++»',
  'int r = 0; switch («1|(byte) 1|\'a\'|(Integer) 1|"a"») { case «1|\'a\'|200|1L|r|"a"»: r++; case «1|97|2»: r++; } r',
  'switch ($t == $t ? 1 : 2) { case 1 -> 10; «default -> 20;|case 2 -> 20;|default -> { }|default: yield 2;» } + 1',
  'static $T f($U a) { «return a;|return;||if (true) return $t;|while (true) { return $t; }» } f($u)',
  'static void f() { «return 1;|return;|return; ;» } «f()|f() + 1|int a = f(); a|f(1)|"" + f()|g()»',
  'static int f($T a) { return 1; } static «int|long» f(«$T|$U» b) { return 2; } f($t)',
  "static int f(«byte|short|char|Long|Byte|float» a) { return 1; } f(«1|'a'|1L|1.0|(byte) 1»)",
  'static int f() «|throws Exception |throws Error »{ throw new «Exception|RuntimeException|Throwable|String»(); } f()',
  'int a = 0; try { a = 1 / a; } catch («Exception|ArithmeticException|String|ParseException» e) { a = 2; } «catch (RuntimeException e) { }|finally { }|» a',
  'try { } «catch (ArithmeticException \u2223 «RuntimeException|Error» e) { }|» 1',
  'a: for (int i = 0; i < 2; i++) { «a|b»: { «break a|continue a|continue b|break b|break c»; } } 1',
  'class A { «final |static |»int n«| = 1»; A() { «n = 2;||n = 2; n = 3;» } } «new A().n|A.n|new A(1).n|new A().m|new A().n = 3»',
  'class A { int n; «static |»int f() { return «n|this.n|1»; } } «A.f()|new A().f()»',
  'class A { «public |»String toString() { return "a"; } «@Override |»int f() { return 1; } } "" + new A()',
  'record R($T a) { «|int b;|static int b;|R { a = a; }|R { this.a = a; }|R() { }|R() { this($t); }|void f() { a = a; }» } new R($t).a«()|»',
  'static int a = «b|1|a»; static «final |»int b«| = 2»; a + b',
  'class A { «private |»static int n = 1; } public class Main { public static void main(String[] args) { System.out.println(A.n); } }',
  'Math.«abs|round|floor|sqrt|toIntExact|max|Abs»($t«|, $u»)',
  '$T a = $t; a.«intValue|toString|hashCode|length»()',
  'Object o = $t; o «==|+|instanceof» «$U|$u»',
];

function anyType(scope: Scope): JavaType {
  const { dice } = scope;
  if (dice.chance(0.15)) return dice.pick(['String', 'Object', 'Number']);
  return dice.chance(0.35) ? boxed(dice.pick(PRIMITIVES)) : dice.pick(PRIMITIVES);
}

function anyValue(scope: Scope): Code {
  if (scope.dice.chance(0.25)) return literalOf('int', scope.dice.pick(BORDERS));
  return scope.dice.chance(0.2) ? anyExpression(scope, 1) : expression(scope, anyType(scope), 0);
}

function fromTemplate(scope: Scope): string {
  let text = scope.dice.pick(TEMPLATES);
  while (text.includes('«')) {
    text = text.replace(/«([^«»]*)»/g, (_, choices: string) => scope.dice.pick(choices.split('|')));
  }
  const types: Record<string, JavaType> = { T: scope.scalar(PRIMITIVES), U: scope.scalar(PRIMITIVES) };
  return text.replace('\u2223', '|').replace(/\$([TU])/gi, (_, letter: string) => {
    if (letter in types) return types[letter];
    // A value may be an array's length, so it is small.
    const type = types[letter.toUpperCase()];
    const primitive = PRIMITIVES.find((each) => each === type || boxed(each) === type) as JavaType;
    const value =
      primitive === 'boolean' ? literalOf(primitive, true) : cast(primitive, literalOf('int', scope.dice.below(3)));
    return `(${(type === primitive ? value : cast(type, value)).text})`;
  });
}

export function nearMiss(scope: Scope): string {
  const { dice } = scope;
  const symbol = dice.pick([...ARITHMETIC, ...BITWISE, ...SHIFTS]);
  const type = dice.chance(0.3) ? scope.scalar(SMALL) : anyType(scope);
  const declared = (): string => `${type} a = ${expression(scope, type, 0).text};`;
  return scope.weighted<() => string>([
    [6, () => `${type} a = ${anyValue(scope).text}; a`],
    [3, () => cast(type, anyValue(scope)).text],
    [3, () => `${declared()} a ${symbol}= ${anyValue(scope).text}; a`],
    [3, () => infix(anyValue(scope), dice.pick([symbol, symbol, '==', '==', '<', '&&']), anyValue(scope)).text],
    [1, () => prefixed(dice.pick('-+~!'), anyValue(scope)).text],
    [1, () => `${declared()} ${dice.pick(['a++', '--a'])}`],
    [3, () => scope.sample(NUMERAL)],
    [9, () => fromTemplate(scope)],
  ])();
}
