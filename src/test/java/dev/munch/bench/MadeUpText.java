package dev.munch.bench;

import com.ibm.icu.text.TimeZoneNames;
import com.ibm.icu.util.Currency;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;

/** The texts that are put together at random, from a fixed seed. A size is in chars. */
final class MadeUpText {
  private static final List<String> LANGUAGES =
      List.of("ru", "el", "uk", "ar", "he", "hi", "th", "ja", "zh", "ko");

  private MadeUpText() {}

  /** Writes random assignments, one a line. */
  static String statements(int size) {
    Random random = new Random(1);
    List<String> variables = new ArrayList<>();
    while (variables.size() < 200) {
      StringBuilder name = new StringBuilder();
      random.ints(1 + random.nextInt(8), 'a', 'z' + 1).forEach(name::appendCodePoint);
      variables.add(name + (random.nextInt(4) == 0 ? "" + random.nextInt(10) : ""));
    }
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(variables.get(random.nextInt(variables.size()))).append(" := ");
      expression(text, variables, random, 2);
      text.append('\n');
    }
    return text.toString();
  }

  private static void expression(
      StringBuilder text, List<String> variables, Random random, int depth) {
    for (int terms = 1 + random.nextInt(4); terms > 0; terms--) {
      switch (random.nextInt(depth > 0 ? 6 : 5)) {
        case 0, 1, 2 -> text.append(variables.get(random.nextInt(variables.size())));
        case 3 -> text.append(random.nextInt(1000));
        case 4 -> text.append(random.nextInt(100)).append('.').append(random.nextInt(1000));
        default -> {
          expression(text.append('('), variables, random, depth - 1);
          text.append(')');
        }
      }
      if (terms > 1) {
        text.append(' ').append("+-*/".charAt(random.nextInt(4))).append(' ');
      }
    }
  }

  /** Writes a web server's log, in the combined format. */
  static String requests(int size) {
    Random random = new Random(1);
    List<String> agents =
        List.of(
            "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
            "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/126.0.0.0 Safari/537.36",
            "curl/8.5.0");
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      text.append(
          String.format(
              Locale.ROOT,
              "10.%d.%d.%d - %s [07/Mar/2025:%02d:%02d:%02d +0100] \"%s %s HTTP/1.1\" %s \"%s\" \"%s\"\n",
              random.nextInt(256),
              random.nextInt(256),
              random.nextInt(256),
              random.nextInt(10) == 0 ? "user" + random.nextInt(1000) : "-",
              random.nextInt(24),
              random.nextInt(60),
              random.nextInt(60),
              random.nextInt(5) == 0 ? "POST" : "GET",
              path(random),
              random.nextInt(5) == 0 ? "304 -" : "200 " + random.nextInt(1 << random.nextInt(20)),
              random.nextBoolean() ? "-" : "https://example.com" + path(random),
              agents.get(random.nextInt(agents.size()))));
    }
    return text.toString();
  }

  private static String path(Random random) {
    StringBuilder path = new StringBuilder();
    for (int folders = 1 + random.nextInt(4); folders > 0; folders--) {
      random.ints(2 + random.nextInt(9), 'a', 'z' + 1).forEach(path.append('/')::appendCodePoint);
    }
    return path.toString();
  }

  /** Writes lines of ICU's names of countries, currencies and time zones, a language a line. */
  static String names(int size) {
    List<List<String>> byLanguage = LANGUAGES.stream().map(MadeUpText::namesIn).toList();
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    while (text.length() < size) {
      List<String> names = byLanguage.get(random.nextInt(byLanguage.size()));
      for (int left = 20; left > 0; left--) {
        text.append(names.get(random.nextInt(names.size()))).append(left > 1 ? ", " : ".\n");
      }
    }
    return text.toString();
  }

  private static List<String> namesIn(String language) {
    ULocale locale = new ULocale(language);
    List<String> names = new ArrayList<>();
    for (String country : ULocale.getISOCountries()) {
      ULocale place = new ULocale("und_" + country);
      names.add(place.getDisplayCountry(locale));
      Currency currency = Currency.getInstance(place);
      names.add(currency == null ? null : currency.getName(locale, Currency.LONG_NAME, null));
      for (String zone : TimeZone.getAvailableIDs(country)) {
        names.add(
            TimeZoneNames.getInstance(locale)
                .getDisplayName(zone, TimeZoneNames.NameType.LONG_STANDARD, 1_700_000_000_000L));
      }
    }
    return names.stream().filter(Objects::nonNull).distinct().toList();
  }
}
