import { defineConfig } from 'samebits/config';
import { BillingService } from './billing-service.js';

export default defineConfig({
  classpath: ['BillingService.java'],
  classes: { 'com.acme.BillingService': BillingService },
});
