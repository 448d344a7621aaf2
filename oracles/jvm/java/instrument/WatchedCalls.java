package samebits.instrument;

import java.util.*;

/** The JDK's own classes get no probes, so those of its methods that decide something are watched where they are called. */
final class WatchedCalls {
  private static final Map<String, String> PROBES = new HashMap<>();

  // Each name is followed by the kinds of its operands, the receiver first. The probe gets as many as it takes.
  static {
    watch("compare:II", "min:II max:II compare:II compareUnsigned:II clamp:III");
    watch("compare:JJ", "min:JJ max:JJ compare:JJ compareUnsigned:JJ");
    watch("compare:FF", "min:FF max:FF compare:FF clamp:FFF");
    watch("compare:DD", "min:DD max:DD compare:DD clamp:DDD");
    watch("compare:I", "abs:I signum:I");
    watch("compare:J", "abs:J signum:J");
    watch("compare:D", "abs:D signum:D");
    watch("compare:L", "abs:L signum:L isZero:L isNegative:L isEmpty:L isBlank:L");
    watch("compare:LL", "equals:LL equalsIgnoreCase:LL contentEquals:LL compareTo:LL compareToIgnoreCase:LL min:LL max:LL");
    watch("compare:LL", "isBefore:LL isAfter:LL isEqual:LL before:LL after:LL");
    watch("startsWith:LL", "startsWith:LL startsWith:LLI");
    watch("endsWith:LL", "endsWith:LL");
    watch("lookUp:LL", "contains:LL containsKey:LL get:LL getOrDefault:LLL indexOf:LL lastIndexOf:LL remove:LL add:LL");
    watch("lookUp:LL", "put:LLL putIfAbsent:LLL merge:LLLL computeIfAbsent:LLL computeIfPresent:LLL compute:LLL binarySearch:LL");
    watch("lookUp:LL", "floorEntry:LL floorKey:LL floor:LL ceilingEntry:LL ceilingKey:LL ceiling:LL headMap:LL tailMap:LL");
    watch("lookUp:LL", "lowerEntry:LL lowerKey:LL lower:LL higherEntry:LL higherKey:LL higher:LL");
    watch("lookUp:LI", "indexOf:LI lastIndexOf:LI binarySearch:LI");
    watch("lookUp:LJ", "binarySearch:LJ");
    watch("lookUp:LD", "binarySearch:LD");
    watch("match:LL", "matches:LL matcher:LL split:LL split:LLI");
    watch("digit:I", "isDigit:I isLetterOrDigit:I digit:II getNumericValue:I");
    watch("capital:I", "isUpperCase:I isLetter:I isAlphabetic:I");
    watch("small:I", "isLowerCase:I");
    watch("numeral:L", "parseInt:L parseLong:L parseDouble:L");
    watch("round:D", "round:D rint:D");
    watch("round:LI", "setScale:LIL setScale:LII");
    watch("round:LLI", "divide:LLIL divide:LLII");
  }

  private static void watch(String probe, String calls) {
    for (String call : calls.split(" ")) PROBES.put(call, probe);
  }

  /** As `name:kinds`, or null. */
  static String probeOf(Member called, String operandKinds) {
    return called.owner.startsWith("java/") ? PROBES.get(called.name + ":" + operandKinds) : null;
  }
}
