import { expect, test } from '@jest/globals';
import 'samebits/jest';
import { total } from './plausible';

test('an invoice line costs what it does in Java', async () => {
  await expect(total).toMatchJava('com.acme.Invoice.total(long,int,int)', {
    classpath: ['Invoice.java'],
    inputs: [
      { min: 0, max: 1_000_000 },
      { min: 1, max: 100 },
      { min: 0, max: 27 },
    ],
  });
}, 60_000);
