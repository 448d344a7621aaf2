// jsts against the JTS that Debian's libjts-java installs, or the jar that JTS_JAR names.
import { Angle, Distance, Orientation } from 'jsts/org/locationtech/jts/algorithm.js';
import { Coordinate, Envelope, Geometry, LineSegment, Triangle } from 'jsts/org/locationtech/jts/geom.js';
import { WKTReader, WKTWriter } from 'jsts/org/locationtech/jts/io.js';
import { defineConfig } from 'samebits/config';

const shapes = [
  'POINT (1 2)',
  'LINESTRING (0 0, 3 4, 5 1)',
  'POLYGON ((0 0, 4 0, 4 4, 0 0))',
  'MULTIPOINT ((1 2), (3 4))',
];
// Both sides take off one turn at a time, and so never finish with a huge angle.
const turns = { inputs: [{ min: -100, max: 100 }] };

export default defineConfig({
  name: 'jsts',
  classpath: [process.env.JTS_JAR ?? '/usr/share/java/jts-core.jar'],
  classes: {
    'org.locationtech.jts.algorithm.Angle': {
      port: Angle,
      tolerance: { absolute: 1e-15 },
      methods: { normalize: turns, normalizePositive: turns },
    },
    'org.locationtech.jts.algorithm.Distance': Distance,
    'org.locationtech.jts.algorithm.Orientation': Orientation,
    'org.locationtech.jts.geom.Coordinate': Coordinate,
    'org.locationtech.jts.geom.Envelope': Envelope,
    'org.locationtech.jts.geom.Geometry': {
      port: Geometry,
      // jsts has the first two only after its monkey.js is loaded, and keeps a precision model's properties private.
      methods: { getBoundary: false, convexHull: false, getPrecisionModel: false },
    },
    'org.locationtech.jts.geom.LineSegment': LineSegment,
    'org.locationtech.jts.geom.Triangle': Triangle,
    'org.locationtech.jts.io.WKTReader': {
      port: WKTReader,
      methods: { 'read(String)': { examples: shapes.map((shape) => [shape]) } },
    },
    'org.locationtech.jts.io.WKTWriter': { port: WKTWriter, methods: { 'new(int)': false } },
  },
});
