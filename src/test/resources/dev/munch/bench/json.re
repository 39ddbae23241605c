// The rules of grammars/json.lex for re2c.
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

    integer = "0"|[1-9][0-9]*;
    plain   = [^"\\\x00-\x1F];
    escape  = "\\"(["\\/bfnrt]|"u"[0-9a-fA-F]{4});

    "{"                                { TOKEN(1); }
    "}"                                { TOKEN(2); }
    "["                                { TOKEN(3); }
    "]"                                { TOKEN(4); }
    ":"                                { TOKEN(5); }
    ","                                { TOKEN(6); }
    "true"                             { TOKEN(7); }
    "false"                            { TOKEN(8); }
    "null"                             { TOKEN(9); }
    "-"? integer ("."[0-9]+)?([eE][-+]?[0-9]+)? { TOKEN(10); }
    ["](plain|escape)*["]              { TOKEN(11); }
    [ \t\r\n]+                         { continue; }
    [\x00] { return -1; }
    * { TOKEN(0); }
    */
  }
}

#define next() scan(&cursor)
#include "driver.h"
