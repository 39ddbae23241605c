/* The rules of grammars/json.lex for flex. */
%option noyywrap nounput noinput never-interactive 8bit

integer "0"|[1-9][0-9]*
plain   [^"\\\x00-\x1F]
escape  "\\"(["\\/bfnrt]|"u"[0-9a-fA-F]{4})

%%

"{"                                { return 1; }
"}"                                { return 2; }
"["                                { return 3; }
"]"                                { return 4; }
":"                                { return 5; }
","                                { return 6; }
"true"                             { return 7; }
"false"                            { return 8; }
"null"                             { return 9; }
"-"?{integer}("."[0-9]+)?([eE][-+]?[0-9]+)? { return 10; }
["]({plain}|{escape})*["]          { return 11; }
[ \t\r\n]+                         { }
.|\n { return 0; }
<<EOF>> { return -1; }

%%

static void begin(unsigned char *text, size_t length) {
  yylex_destroy();
  yy_scan_buffer((char *) text, length + 2);
}

#define next yylex
#include "driver.h"
