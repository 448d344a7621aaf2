package samebits.instrument;

import java.util.*;

/** What can be known of some methods without running them, as the JSON that oracles/feedback/survey.ts describes. */
public final class Survey {
  private final StringBuilder json = new StringBuilder();

  /**
   * @param entries The ids of methods.
   * @param reached The keys of sites that have reported. They show calls that no call graph can.
   */
  public static String of(InstrumentingLoader loader, List<String> entries, Set<Double> reached) {
    Program program = loader.program;
    CallGraph graph = new CallGraph(program);
    for (String entry : entries) if (!entry.isEmpty()) Entries.add(entry, graph, program);
    Constants constants = new Constants(graph, loader);
    List<Code> ran = new ArrayList<>();
    for (Program.Entry entry : program.entries()) {
      for (List<Site> sites : entry.sites.values()) if (!sites.isEmpty() && reached.contains(sites.get(0).key)) ran.add(sites.get(0).code);
    }
    for (int known = -1; known < graph.methods.size(); ) {
      known = graph.methods.size();
      for (Code code : ran) if (graph.mayDispatchTo(code)) graph.add(code);
    }
    Survey survey = new Survey();
    survey.list("{\"numbers\":", constants.numbers).list(",\"texts\":", constants.texts).list(",\"notes\":", graph.notes);
    String comma = "";
    survey.json.append(",\"methods\":[");
    for (Code code : graph.methods) {
      List<Site> sites = program.entryOf(code.owner.name).sites.get(code);
      if (sites == null || code.isGenerated) continue;
      survey.method(comma, code, sites);
      comma = ",";
    }
    return survey.json.append("]}").toString();
  }

  private void method(String before, Code code, List<Site> sites) {
    text(before + "{\"name\":", code.method.toString().replace('/', '.')).text(",\"file\":", code.owner.sourcePath());
    json.append(",\"sites\":[");
    for (Site site : sites) {
      json.append(site == sites.get(0) ? "{\"key\":" : ",{\"key\":").append((long) site.key).append(",\"line\":").append(site.line);
      if (site.isLine) json.append(",\"isLine\":true");
      if (site.branches.length > 0) json.append(",\"branches\":").append(Arrays.toString(site.branches));
      json.append('}');
    }
    json.append("]}");
  }

  private Survey list(String before, Collection<String> texts) {
    json.append(before).append('[');
    String comma = "";
    for (String text : texts) {
      text(comma, text);
      comma = ",";
    }
    json.append(']');
    return this;
  }

  private Survey text(String before, String text) {
    json.append(before).append('"');
    for (char unit : text.toCharArray()) {
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
      else json.append("\\u").append(Integer.toHexString(0x10000 + unit).substring(1));
    }
    json.append('"');
    return this;
  }
}
