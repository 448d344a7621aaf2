import java.io.PrintStream;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/**
 * Prints what the running JDK's public API tells of its currencies and locales, one tab-separated record a line. The
 * arguments are numbering systems.
 */
public class DumpLocales {
  static final PrintStream out = new PrintStream(System.out, false, StandardCharsets.UTF_8);
  static final List<Currency> currencies = new ArrayList<>();

  public static void main(String[] systems) throws Exception {
    print("version", Runtime.version().toString().split("[+-]")[0]);
    for (char first = 'A'; first <= 'Z'; first++) {
      for (char second = 'A'; second <= 'Z'; second++) {
        printRegion("" + first + second);
        for (char third = 'A'; third <= 'Z'; third++) printCurrency("" + first + second + third);
      }
    }
    TreeSet<String> available = new TreeSet<>();
    for (Locale locale : NumberFormat.getAvailableLocales()) available.add(locale.toLanguageTag());
    for (String tag : available) printLocale("available", tag, systems);
    for (String tag : List.of("qaa", "und-AQ")) printLocale("unknown", tag, systems);
    printCompact("unknown", "und-u-nu-latn", Locale.forLanguageTag("und-u-nu-latn"));

    // No public API lists the tags that the JDK gives a parent or an alias of their own.
    Class<?> rules = Class.forName("sun.util.cldr.CLDRBaseLocaleDataMetaInfo");
    Object instance = rules.getConstructor().newInstance();
    TreeSet<String> children = new TreeSet<>(List.of("no-NO-x-lvariant-NY"));
    for (Object tags : ((Map<?, ?>) rules.getMethod("parentLocales").invoke(instance)).values()) {
      children.addAll(List.of((String[]) tags));
    }
    TreeSet<String> aliases = new TreeSet<>();
    for (Object tag : ((Map<?, ?>) rules.getMethod("getLanguageAliasMap").invoke(instance)).keySet()) {
      aliases.add((String) tag);
    }
    printUnlisted("child", children, available, systems);
    printUnlisted("alias", aliases, available, systems);
    out.flush();
  }

  static void printUnlisted(String kind, TreeSet<String> tags, TreeSet<String> available, String[] systems)
      throws Exception {
    for (String tag : tags) {
      boolean isCanonical = Locale.forLanguageTag(tag).toLanguageTag().equals(tag);
      if (isCanonical && !available.contains(tag)) printLocale(kind, tag, systems);
    }
  }

  static void printRegion(String region) {
    try {
      Currency currency = Currency.getInstance(new Locale.Builder().setRegion(region).build());
      print("region", region, currency == null ? "" : currency.getCurrencyCode());
    } catch (IllegalArgumentException notACountry) {
      // Most pairs of letters are no country.
    }
  }

  static void printCurrency(String code) {
    try {
      Currency currency = Currency.getInstance(code);
      currencies.add(currency);
      print("currency", code, currency.getNumericCodeAsString(), "" + currency.getDefaultFractionDigits());
    } catch (IllegalArgumentException notACurrency) {
      // Most triples of letters are no currency.
    }
  }

  static void printLocale(String kind, String tag, String[] systems) throws Exception {
    Locale locale = Locale.forLanguageTag(tag);
    List<String> currencySymbols = new ArrayList<>();
    for (Currency currency : currencies) {
      String symbol = currency.getSymbol(locale);
      if (!symbol.equals(currency.getCurrencyCode())) currencySymbols.add(currency.getCurrencyCode() + symbol);
    }
    List<String> fields = new ArrayList<>(List.of(kind, tag, String.join("|", currencySymbols)));
    addStyle(fields, locale);
    for (String system : systems) addStyle(fields, with(locale, "nu", system));
    print(fields.toArray(new String[0]));
    printCompact(kind, tag, locale);
  }

  static void printCompact(String kind, String tag, Locale locale) throws Exception {
    NumberFormat brief = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.SHORT);
    NumberFormat full = NumberFormat.getCompactNumberInstance(locale, NumberFormat.Style.LONG);
    print("compact", kind, tag, (String) serialField(brief, "pluralRules"),
        String.join("|", (String[]) serialField(brief, "compactPatterns")),
        String.join("|", (String[]) serialField(full, "compactPatterns")));
  }

  /** No getter shows these, but they are part of the class's documented serial form. */
  static Object serialField(NumberFormat format, String name) throws Exception {
    Field field = format.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(format);
  }

  static void addStyle(List<String> fields, Locale locale) {
    DecimalFormatSymbols s = DecimalFormatSymbols.getInstance(locale);
    fields.add(String.join("|",
        "" + s.getZeroDigit(), "" + s.getDecimalSeparator(), "" + s.getGroupingSeparator(),
        "" + s.getMonetaryDecimalSeparator(), "" + s.getMonetaryGroupingSeparator(),
        "" + s.getDigit(), "" + s.getPatternSeparator(),
        "" + s.getMinusSign(), "" + s.getPercent(), "" + s.getPerMill(),
        expand("-", s), expand("%", s), expand("\u2030", s),
        s.getExponentSeparator(), s.getInfinity(), s.getNaN()));
    // XXX has no minor unit, so it leaves a pattern's own fraction digits in place.
    Locale noCurrency = with(locale, "cu", "xxx");
    String unadjusted = pattern(NumberFormat.getCurrencyInstance(noCurrency));
    // The extension costs a locale with an old variant, such as th_TH_TH, its own data.
    String adjusted = pattern(NumberFormat.getCurrencyInstance(locale));
    boolean isSame = unadjusted.replaceAll("\\.[0#]*", "").equals(adjusted.replaceAll("\\.[0#]*", ""));
    fields.add(String.join("|",
        pattern(NumberFormat.getNumberInstance(locale)),
        pattern(NumberFormat.getPercentInstance(locale)),
        isSame ? unadjusted : adjusted,
        pattern(NumberFormat.getCurrencyInstance(with(noCurrency, "cf", "account")))));
  }

  /** A sign with its direction marks, which no getter shows. */
  static String expand(String sign, DecimalFormatSymbols symbols) {
    return new DecimalFormat(sign + "0", symbols).getPositivePrefix();
  }

  static String pattern(NumberFormat format) {
    return ((DecimalFormat) format).toPattern();
  }

  static Locale with(Locale locale, String key, String type) {
    return new Locale.Builder().setLocale(locale).setUnicodeLocaleKeyword(key, type).build();
  }

  static void print(String... fields) {
    out.print(String.join("\t", fields) + "\n");
  }
}
