package com.example.json;

import static com.example.json.JsonScanner.Kind.*;

import com.example.json.JsonScanner.Cursor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Parses JSON into maps, lists, strings, big decimals, booleans and null. */
record Parser(Cursor in) {
  private static final int MAX_DEPTH = 1000;

  static Object parse(String text) {
    Parser parser = new Parser(new Cursor(new JsonScanner(text)));
    Object value = parser.value(0);
    parser.in.expect(EOF);
    return value;
  }

  // value = "{" object | "[" array | STRING | NUMBER | "true" | "false" | "null"
  private Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw in.error("nested more than " + MAX_DEPTH + " deep");
    } else if (in.accept(LBRACE)) {
      return object(depth + 1);
    } else if (in.accept(LBRACKET)) {
      return array(depth + 1);
    } else if (in.at(NUMBER) && in.peek().value() == null) {
      throw in.error("this number is out of range");
    }
    return in.expect(NUMBER, STRING, TRUE, FALSE, NULL).value();
  }

  // object = [STRING ":" value {"," STRING ":" value}] "}"
  private Map<String, Object> object(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    if (!in.at(RBRACE)) {
      do {
        String name = (String) in.expect(STRING).value();
        in.expect(COLON);
        members.put(name, value(depth));
      } while (in.accept(COMMA));
    }
    in.expect(RBRACE);
    return members;
  }

  // array = [value {"," value}] "]"
  private List<Object> array(int depth) {
    List<Object> items = new ArrayList<>();
    if (!in.at(RBRACKET)) {
      do {
        items.add(value(depth));
      } while (in.accept(COMMA));
    }
    in.expect(RBRACKET);
    return items;
  }
}
