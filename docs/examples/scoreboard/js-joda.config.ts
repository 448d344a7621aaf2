// @js-joda/core against the JDK's java.time. Its longs are numbers.
import { Duration, Instant, LocalDate, Month, Period } from '@js-joda/core';
import { defineConfig } from 'samebits/config';

export default defineConfig({
  name: 'js-joda',
  long: 'number',
  classes: {
    // That overload was not ported.
    'java.time.Duration': { port: Duration, methods: { 'dividedBy(Duration)': false } },
    'java.time.Instant': Instant,
    // These two take and give objects of js-joda's own, where samebits has text and names.
    'java.time.LocalDate': { port: LocalDate, methods: { 'atTime(LocalTime)': false, getDayOfWeek: false } },
    'java.time.Month': Month,
    'java.time.Period': Period,
  },
});
