package samebits.instrument;

/** With probes, a method would pass a limit of the class file format. */
final class TooLarge extends RuntimeException {}
