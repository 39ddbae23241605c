/* The rules of grammars/java.lex for flex. Any byte above 127 passes for a letter. */
%option noyywrap nounput noinput never-interactive 8bit

hex       [0-9a-fA-F]
unicode   "\\""u"+{hex}{4}
letter    [a-zA-Z_$\x80-\xFF]
digits    [0-9]([0-9_]*[0-9])?
hexdigits {hex}([0-9a-fA-F_]*{hex})?
integer   "0"|[1-9]([0-9_]*[0-9])?|"0"[xX]{hexdigits}|"0"[0-7_]*[0-7]|"0"[bB][01]([01_]*[01])?
exponent  [eE][-+]?{digits}
hexfloat  "0"[xX]({hexdigits}"."?|{hexdigits}?"."{hexdigits})[pP][-+]?{digits}
floating  ({digits}"."{digits}?|"."{digits}){exponent}?|{digits}{exponent}|{hexfloat}
escape    "\\"([bstnfr"'\\]|[0-3]?[0-7]?[0-7])|{unicode}
blockpart ["]?["]?([^"\\\x00]|{escape}|"\\"[\r\n])

%%

"abstract"                         { return 1; }
"assert"                           { return 2; }
"boolean"                          { return 3; }
"break"                            { return 4; }
"byte"                             { return 5; }
"case"                             { return 6; }
"catch"                            { return 7; }
"char"                             { return 8; }
"class"                            { return 9; }
"const"                            { return 10; }
"continue"                         { return 11; }
"default"                          { return 12; }
"do"                               { return 13; }
"double"                           { return 14; }
"else"                             { return 15; }
"enum"                             { return 16; }
"extends"                          { return 17; }
"final"                            { return 18; }
"finally"                          { return 19; }
"float"                            { return 20; }
"for"                              { return 21; }
"goto"                             { return 22; }
"if"                               { return 23; }
"implements"                       { return 24; }
"import"                           { return 25; }
"instanceof"                       { return 26; }
"int"                              { return 27; }
"interface"                        { return 28; }
"long"                             { return 29; }
"native"                           { return 30; }
"new"                              { return 31; }
"package"                          { return 32; }
"private"                          { return 33; }
"protected"                        { return 34; }
"public"                           { return 35; }
"return"                           { return 36; }
"short"                            { return 37; }
"static"                           { return 38; }
"strictfp"                         { return 39; }
"super"                            { return 40; }
"switch"                           { return 41; }
"synchronized"                     { return 42; }
"this"                             { return 43; }
"throw"                            { return 44; }
"throws"                           { return 45; }
"transient"                        { return 46; }
"try"                              { return 47; }
"void"                             { return 48; }
"volatile"                         { return 49; }
"while"                            { return 50; }
"_"                                { return 51; }
"true"                             { return 52; }
"false"                            { return 53; }
"null"                             { return 54; }
"("                                { return 55; }
")"                                { return 56; }
"{"                                { return 57; }
"}"                                { return 58; }
"["                                { return 59; }
"]"                                { return 60; }
";"                                { return 61; }
","                                { return 62; }
"."                                { return 63; }
"..."                              { return 64; }
"@"                                { return 65; }
"::"                               { return 66; }
"="                                { return 67; }
">"                                { return 68; }
"<"                                { return 69; }
"!"                                { return 70; }
"~"                                { return 71; }
"?"                                { return 72; }
":"                                { return 73; }
"->"                               { return 74; }
"=="                               { return 75; }
">="                               { return 76; }
"<="                               { return 77; }
"!="                               { return 78; }
"&&"                               { return 79; }
"||"                               { return 80; }
"++"                               { return 81; }
"--"                               { return 82; }
"+"                                { return 83; }
"-"                                { return 84; }
"*"                                { return 85; }
"/"                                { return 86; }
"&"                                { return 87; }
"|"                                { return 88; }
"^"                                { return 89; }
"%"                                { return 90; }
"<<"                               { return 91; }
">>"                               { return 92; }
">>>"                              { return 93; }
"+="                               { return 94; }
"-="                               { return 95; }
"*="                               { return 96; }
"/="                               { return 97; }
"&="                               { return 98; }
"|="                               { return 99; }
"^="                               { return 100; }
"%="                               { return 101; }
"<<="                              { return 102; }
">>="                              { return 103; }
">>>="                             { return 104; }
({letter}|{unicode})({letter}|[0-9]|{unicode})* { return 105; }
{integer}                          { return 106; }
{integer}[lL]                      { return 107; }
({floating}|{digits})[fF]          { return 108; }
{floating}[dD]?|{digits}[dD]       { return 109; }
[']([^'\\\r\n\x00][\x80-\xBF]*|{escape})['] { return 110; }
["]([^"\\\r\n\x00]|{escape})*["]   { return 111; }
["]{3}[ \t\f]*[\r\n]{blockpart}*["]{3} { return 112; }
[ \t\f\r\n]+                       { }
"//"[^\r\n\x00]*                   { }
"/*"([^*\x00]|"*"+[^*/\x00])*"*"+"/" { }
"/*"([^*\x00]|"*"+[^*/\x00])*"*"* { return 0; }
.|\n { return 0; }
<<EOF>> { return -1; }

%%

static void begin(unsigned char *text, size_t length) {
  yylex_destroy();
  yy_scan_buffer((char *) text, length + 2);
}

#define next yylex
#include "driver.h"
