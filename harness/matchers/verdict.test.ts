import { afterAll, expect, test } from '@jest/globals';
import { describeWithJdk } from '../../testing/requirements.js';
import { JavaMatcher } from './matcher.js';

describeWithJdk('toMatchJava', () => {
  const matcher = new JavaMatcher();
  afterAll(() => matcher.close());

  test('gives no verdict on a port that was only ever asked what Java refuses', async () => {
    const unwritten = () => {
      throw new Error('TODO');
    };
    const options = { classpath: [], inputs: [{}, { min: 0, max: 0 }], cases: 100 };
    await expect(matcher.match(unwritten, 'int/int', options)).rejects.toThrow(
      /^No verdict on .*; not checked: 1 operation[^]*Java threw in 100/,
    );
  });
});
