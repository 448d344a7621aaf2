// Ports of Guava's LongMath, against the jar that Debian's libguava-java installs, or the one that GUAVA_JAR names.
import { BigDecimal, RoundingMode } from 'samebits';
import { defineConfig } from 'samebits/config';

const MAX = 2n ** 63n - 1n;
const MIN = -(2n ** 63n);

function gcd(a: bigint, b: bigint): bigint {
  if (a < 0n || b < 0n) throw new RangeError('negative');
  return b === 0n ? a : gcd(b, a % b);
}

export default defineConfig({
  name: 'long-math',
  classpath: [process.env.GUAVA_JAR ?? '/usr/share/java/guava.jar'],
  methods: {
    'com.google.common.math.LongMath.gcd(long,long)': gcd,
    'com.google.common.math.LongMath.mean(long,long)': (a, b) => (a + b) >> 1n,
    'com.google.common.math.LongMath.saturatedMultiply(long,long)': (a, b) =>
      a * b > MAX ? MAX : a * b < MIN ? MIN : a * b,
    'com.google.common.math.LongMath.divide(long,long,RoundingMode)': (a, b, mode) =>
      BigDecimal.valueOf(a).divide(BigDecimal.valueOf(b), 0, RoundingMode.valueOf(mode)).longValue(),
    'com.google.common.math.LongMath.pow(long,int)': {
      port: (base, exponent) => BigInt.asIntN(64, base ** BigInt(exponent)),
      inputs: [undefined, { min: -1, max: 200 }],
    },
  },
});
