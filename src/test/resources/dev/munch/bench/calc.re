// The rules of grammars/calc.lex for re2c.
#include <stddef.h>

static const unsigned char *cursor;

static void begin(unsigned char *text, size_t length) {
  cursor = text;
}

static int scan(const unsigned char **from) {
  const unsigned char *YYCURSOR = *from, *YYMARKER;
#define TOKEN(kind) *from = YYCURSOR; return kind
  for (;;) {
    /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    letter = [a-zA-Z];
    digit  = [0-9];

    ":="                               { TOKEN(1); }
    "+"                                { TOKEN(2); }
    "-"                                { TOKEN(3); }
    "*"                                { TOKEN(4); }
    "/"                                { TOKEN(5); }
    "("                                { TOKEN(6); }
    ")"                                { TOKEN(7); }
    letter (letter|digit)*             { TOKEN(8); }
    digit+|digit*("." digit|digit ".") digit* { TOKEN(9); }
    [ \t\r\n]+                         { continue; }
    [\x00] { return -1; }
    * { TOKEN(0); }
    */
  }
}

#define next() scan(&cursor)
#include "driver.h"
