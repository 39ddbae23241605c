/* The rules of grammars/calc.lex for flex. */
%option noyywrap nounput noinput never-interactive 8bit

letter [a-zA-Z]
digit  [0-9]

%%

":="                               { return 1; }
"+"                                { return 2; }
"-"                                { return 3; }
"*"                                { return 4; }
"/"                                { return 5; }
"("                                { return 6; }
")"                                { return 7; }
{letter}({letter}|{digit})*        { return 8; }
{digit}+|{digit}*("."{digit}|{digit}"."){digit}* { return 9; }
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
