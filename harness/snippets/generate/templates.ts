// Rules that a program grown from types would never put to the test, each as a family of small programs.
import { unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { cast } from './code.js';
import { literalOf } from './literals.js';
import type { Scope } from './scope.js';
import { PRIMITIVES } from './types.js';

/**
 * `«a|b»` is a choice, so Java's own bar is written U+2223. `$T` and `$U` are primitives or boxes, and `$t` and `$u`
 * values of those types.
 */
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
  'int r = 0; «for (;;)|do» { r = switch (r) { case 0 -> { «break;|continue;|yield 1;|r++;|throw new Error();» } default -> 2; }; break; } «while (false);|» r',
  'int n = $t == $t ? 1 : 2; $T r = switch (n) { «case 1|default»: «yield $u;|yield 1;|n++;» «default|case 2»: «yield $t;|n++;|throw new Error();» }; r',
  'switch (RoundingMode.UP) { case «UP|RoundingMode.UP|UPP|0» -> $t; «default|case DOWN» -> $u; }',
  'int i, j = 0; for («i = 0|i = 0, j = 1|int k = 0|i + 1|i = 0, int k = 0»; j < 2; «j++|j++, i++|j += 1») { } i',
  'for («$U|var|final $T|Object» x : «new $T[] {$t}|$t|new $T[][] {{$t}}») { «x = x;|» System.out.println(«1|x == x»); }',
  'Object o = new $T[] {$t}; «(($U[]) o).length|((Object[]) o).length|o instanceof $U[]|o instanceof Number[]|($U[]) new $T[1]»',
  '«Object|Number»[] a = new «Integer|Double|Number»[«1|1|-1»]; a[0] = $t; a',
  '«Object|Number» o = $t; «o instanceof «Integer|Double|String» n|!(o instanceof «Integer|Long» n)» ? «n|0» : «n|1»',
  '«final |»$T a = $t; $U b = ($U) («a|a + 1|-a|true ? a : 1|(Object) a»); b',
  'int a = 1; try { a /= 0; } catch («final |»«Exception|ArithmeticException» e) { «throw e;|e = null;|a = 2;» } a',
  'static void f() { try { } catch («Exception|Throwable|Error» e) { «e = null; |»throw e; } } f()',
  'static int f() { int n = 1; try { «return n++;|n /= 0;|throw new Error();» } finally { «n += 10;|return n;|System.out.print(n);» } «|return n;» } f()',
  'static int zero; class A { static int n = 1 / «zero|1»; static «final |»int M = 2; static { System.out.print("A"); } } try { System.out.print(A.«n|M»); } catch (Error e) { } A.«n|M»',
  'class A { «static |static final |final |»$T n = $t; } static A f() { System.out.print("f"); return «null|new A()»; } f().n«|| = $t|++»',
  'class A { int n = f(); { n «+= 2|= m»; } «final |»int m = 3; «static |»int f() { return «1|m|this.m|g()»; } int g() { return 4; } } new A().n',
  'class A { int n; A() { this(«1|n|»); } A(int k) { «this();|n = k;|n = k; return;» } } new A().n',
  'class A { $T f() { return $t; } «private |»int n = 1; } class B extends A { «static |»«$T|$U» f() { return «$t|super.f()»; } int n = 2; } A a = new B(); «a.f()|a.n|((B) a).n»',
  'class A { int n; public boolean equals(«Object|A» o) { return true; } } Object a = new A(); «a.equals(new A())|new A().equals(new A())|a == new A()»',
  '«static static|public private|abstract|final|strictfp|private static» «int f() { return 1; }|class A { }» 1',
  'record R($T a, $U b) { «|public $T a() { return $t; }|$T a() { return a; }|R($T a, $U b) { this.a = a; «this.b = b;|» }|{ }» } «new R($t, $u)|new R($t, $u).equals(new R($t, $u))|new R($t, $u).a()»',
  'enum E { A, B } «E.B.ordinal()|E.valueOf("«A|C»")|E.A.compareTo(E.B)|Arrays.toString(E.values())|switch (E.B) { case A -> $t; «case B -> $u;|» }»',
  '{ «record R(int n) { }|class R { int n; R(int k) { n = k; } }» System.out.print(new R($t).n); }',
  'import static java.lang.«Math.*|Math.abs|StrictMath.abs|Integer.*»; «abs($t)|max($t, $u)|MAX_VALUE|PI»',
  'String a = "a"«| + 1| + $t», b = «a|"a"|"a1"|new String(a)|new String(a).intern()»; a == b',
  '$T a = $t, b = a; «a++|a += 0|a = a|b--»; a «==|!=» b',
];

export function fromTemplate(scope: Scope): string {
  let text = scope.random.pick(TEMPLATES);
  while (text.includes('«')) {
    text = text.replace(/«([^«»]*)»/g, (_, choices: string) => scope.random.pick(choices.split('|')));
  }
  const types: Record<string, TypeName> = { T: scope.scalar(PRIMITIVES), U: scope.scalar(PRIMITIVES) };
  return text.replace('\u2223', '|').replace(/\$([TU])/gi, (_, letter: string) => {
    if (letter in types) return types[letter];
    // A value may be an array's length, so it is small.
    const type = types[letter.toUpperCase()];
    const primitive = unboxed(type);
    const value =
      primitive === 'boolean' ? literalOf(primitive, true) : cast(primitive, literalOf('int', scope.random.below(3)));
    return `(${(type === primitive ? value : cast(type, value)).text})`;
  });
}
