// Java picks an overload by static type. A plain call here picks by JavaScript type, and a property names one outright.

type Method = (...args: never[]) => unknown;
type Forwarded = (a: unknown, b: unknown, c: unknown) => unknown;

function byFirstArgument<OfNumber extends Method, OfBigint extends Method>(
  ofNumber: OfNumber,
  ofBigint: OfBigint,
): OfNumber & OfBigint {
  const dispatch: Method = (a: unknown, b: unknown, c: unknown) =>
    ((typeof a === 'bigint' ? ofBigint : ofNumber) as Method as Forwarded)(a, b, c);
  return dispatch as OfNumber & OfBigint;
}

/** A number is an int, and a bigint a long. */
export function integral<Int extends Method, Long extends Method>(
  int: Int,
  long: Long,
): Int & Long & { readonly int: Int; readonly long: Long } {
  return Object.assign(byFirstArgument(int, long), { int, long });
}

/** A number is a double. */
export function floating<Float extends Method, Double extends Method>(
  float: Float,
  double: Double,
): Double & { readonly float: Float; readonly double: Double } {
  const plain: Method = (a: unknown, b: unknown, c: unknown) => (double as Method as Forwarded)(a, b, c);
  return Object.assign(plain as Double, { float, double });
}

/** A number is a double, and a bigint a long. */
export function numeric<Int extends Method, Long extends Method, Float extends Method, Double extends Method>(
  int: Int,
  long: Long,
  float: Float,
  double: Double,
): Double & Long & { readonly int: Int; readonly long: Long; readonly float: Float; readonly double: Double } {
  return Object.assign(byFirstArgument(double, long), { int, long, float, double });
}
