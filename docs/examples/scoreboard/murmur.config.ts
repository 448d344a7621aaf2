// murmurhash against the Guava that Debian's libguava-java installs, or the jar that GUAVA_JAR names.
// The package is one function, so each of Guava's objects is only what it holds: a seed, a name, a hash.
import fc from 'fast-check';
import murmurhash from 'murmurhash';
import { defineConfig } from 'samebits/config';

const hash = (seed: number, input: string | Int8Array): number => murmurhash.v3(input as string, seed);

export default defineConfig({
  name: 'murmurhash',
  classpath: [process.env.GUAVA_JAR ?? '/usr/share/java/guava.jar'],
  classes: {
    'com.google.common.hash.Hashing': { murmur3_32_fixed: (seed = 0) => seed },
    'com.google.common.hash.HashFunction': {
      port: {},
      methods: { 'hashString(CharSequence,Charset)': hash, 'hashBytes(byte[])': hash },
    },
    'com.google.common.hash.HashCode': { asInt: (code: number) => code | 0 },
    'java.nio.charset.Charset': { port: { forName: String }, methods: { forName: { inputs: [fc.constant('UTF-8')] } } },
  },
});
