package dev.munch.emit.java;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Puts a class's members in the order of their {@link Section}s. JavaPoet writes all fields, then
 * all methods, then all types, which scatters each concern over the file.
 */
final class MemberOrder {
  /** The groups that JavaPoet writes, in its order. */
  enum Group {
    STATIC_FIELD,
    FIELD,
    CONSTRUCTOR,
    METHOD,
    TYPE
  }

  private static final class Member {
    final Group group;
    final Section section;
    final List<String> lines = new ArrayList<>();

    Member(Group group, Section section) {
      this.group = group;
      this.section = section;
    }

    boolean isBareField() {
      return group.compareTo(Group.FIELD) <= 0 && lines.size() == 1;
    }
  }

  private final List<Member> members = new ArrayList<>();

  /** Notes the next member that JavaPoet was given. */
  void add(Group group, Section section) {
    members.add(new Member(group, section));
  }

  /** Returns the lines of JavaPoet's class body in the new order, with the user's lines put in. */
  List<String> arrange(List<String> body, List<String> usersMembers) {
    Iterator<String> lines = body.iterator();
    String line = lines.next();
    for (Group group : Group.values()) {
      for (Member member : members) {
        // A member ends before a blank line and a line that is indented only once.
        for (boolean open = member.group == group; open; ) {
          member.lines.add(line);
          line = lines.hasNext() ? lines.next() : "";
          if (line.isEmpty()) {
            line = lines.hasNext() ? lines.next() : "";
            open = line.startsWith("   ");
            member.lines.addAll(open ? List.of("") : List.of());
          }
        }
      }
    }
    if (!usersMembers.isEmpty()) {
      add(Group.TYPE, Section.USERS_MEMBERS);
      members.get(members.size() - 1).lines.addAll(usersMembers);
    }

    List<String> arranged = new ArrayList<>();
    for (Section section : Section.values()) {
      Member last = null;
      for (Member member : membersOf(section)) {
        if (!arranged.isEmpty() && !(last != null && last.isBareField() && member.isBareField())) {
          arranged.add("");
        }
        if (last == null && !section.title.isEmpty()) {
          arranged.addAll(List.of("  // ---- " + section.title + " ----", ""));
        }
        arranged.addAll(member.lines);
        last = member;
      }
    }
    return arranged;
  }

  /** Returns a section's members group by group, and otherwise as they were added. */
  private List<Member> membersOf(Section section) {
    List<Member> found = new ArrayList<>();
    for (Group group : Group.values()) {
      for (Member member : members) {
        if (member.section == section && member.group == group) {
          found.add(member);
        }
      }
    }
    return found;
  }

  boolean isEmpty() {
    return members.isEmpty();
  }
}
