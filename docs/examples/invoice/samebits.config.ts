import { defineConfig } from 'samebits/config';
import { total } from './plausible.js';

export default defineConfig({
  name: 'invoice',
  classpath: ['Invoice.java'],
  methods: {
    'com.acme.Invoice.total(long,int,int)': {
      port: total,
      inputs: [
        { min: 0, max: 1_000_000 },
        { min: 1, max: 100 },
        { min: 0, max: 27 },
      ],
    },
  },
});
