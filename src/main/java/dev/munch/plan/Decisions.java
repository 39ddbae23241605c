package dev.munch.plan;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** A plan in the making. A later decision may rest on earlier ones. */
final class Decisions {
  private final Map<Option, Plan.Decision> all = new LinkedHashMap<>();

  Decisions(Set<Technique> off) {
    for (Technique technique : off) {
      all.put(technique, new Plan.Decision(false, "switched off"));
    }
  }

  /** Takes a feature in if it is needed. The first reason stands. */
  void use(Feature feature, boolean needed, String reason) {
    if (needed) {
      all.putIfAbsent(feature, new Plan.Decision(true, reason));
    }
  }

  /** Starts the decision on a technique: any number of {@code unless}, then {@code because}. */
  Choice choose(Technique technique) {
    return new Choice(technique);
  }

  boolean has(Option option) {
    Plan.Decision decision = all.get(option);
    return decision != null && decision.on();
  }

  Map<Option, Plan.Decision> all() {
    return all;
  }

  /** The first obstacle that holds switches the technique off, and is the reason. */
  final class Choice {
    private final Technique technique;

    private Choice(Technique technique) {
      this.technique = technique;
    }

    Choice unless(boolean obstacle, String reason) {
      if (obstacle) {
        all.putIfAbsent(technique, new Plan.Decision(false, reason));
      }
      return this;
    }

    /** Gives way to features, for the reason that they are in use. */
    Choice unless(Feature... obstacles) {
      for (Feature feature : obstacles) {
        Plan.Decision used = all.get(feature);
        if (used != null) {
          unless(true, used.reason());
        }
      }
      return this;
    }

    /** Ends the decision, and tells whether the technique is on. */
    boolean because(String benefit) {
      all.putIfAbsent(technique, new Plan.Decision(true, benefit));
      return has(technique);
    }
  }
}
