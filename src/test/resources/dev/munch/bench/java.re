// The rules of grammars/java.lex for re2c. Any byte above 127 passes for a letter.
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

    hex       = [0-9a-fA-F];
    unicode   = "\\""u"+ hex{4};
    letter    = [a-zA-Z_$\x80-\xFF];
    digits    = [0-9]([0-9_]*[0-9])?;
    hexdigits = hex ([0-9a-fA-F_]* hex)?;
    integer   = "0"|[1-9]([0-9_]*[0-9])?|"0"[xX] hexdigits|"0"[0-7_]*[0-7]|"0"[bB][01]([01_]*[01])?;
    exponent  = [eE][-+]? digits;
    hexfloat  = "0"[xX](hexdigits "."?|hexdigits?"." hexdigits)[pP][-+]? digits;
    floating  = (digits "." digits?|"." digits) exponent?|digits exponent|hexfloat;
    escape    = "\\"([bstnfr"'\\]|[0-3]?[0-7]?[0-7])|unicode;
    blockpart = ["]?["]?([^"\\\x00]|escape|"\\"[\r\n]);

    "abstract"                         { TOKEN(1); }
    "assert"                           { TOKEN(2); }
    "boolean"                          { TOKEN(3); }
    "break"                            { TOKEN(4); }
    "byte"                             { TOKEN(5); }
    "case"                             { TOKEN(6); }
    "catch"                            { TOKEN(7); }
    "char"                             { TOKEN(8); }
    "class"                            { TOKEN(9); }
    "const"                            { TOKEN(10); }
    "continue"                         { TOKEN(11); }
    "default"                          { TOKEN(12); }
    "do"                               { TOKEN(13); }
    "double"                           { TOKEN(14); }
    "else"                             { TOKEN(15); }
    "enum"                             { TOKEN(16); }
    "extends"                          { TOKEN(17); }
    "final"                            { TOKEN(18); }
    "finally"                          { TOKEN(19); }
    "float"                            { TOKEN(20); }
    "for"                              { TOKEN(21); }
    "goto"                             { TOKEN(22); }
    "if"                               { TOKEN(23); }
    "implements"                       { TOKEN(24); }
    "import"                           { TOKEN(25); }
    "instanceof"                       { TOKEN(26); }
    "int"                              { TOKEN(27); }
    "interface"                        { TOKEN(28); }
    "long"                             { TOKEN(29); }
    "native"                           { TOKEN(30); }
    "new"                              { TOKEN(31); }
    "package"                          { TOKEN(32); }
    "private"                          { TOKEN(33); }
    "protected"                        { TOKEN(34); }
    "public"                           { TOKEN(35); }
    "return"                           { TOKEN(36); }
    "short"                            { TOKEN(37); }
    "static"                           { TOKEN(38); }
    "strictfp"                         { TOKEN(39); }
    "super"                            { TOKEN(40); }
    "switch"                           { TOKEN(41); }
    "synchronized"                     { TOKEN(42); }
    "this"                             { TOKEN(43); }
    "throw"                            { TOKEN(44); }
    "throws"                           { TOKEN(45); }
    "transient"                        { TOKEN(46); }
    "try"                              { TOKEN(47); }
    "void"                             { TOKEN(48); }
    "volatile"                         { TOKEN(49); }
    "while"                            { TOKEN(50); }
    "_"                                { TOKEN(51); }
    "true"                             { TOKEN(52); }
    "false"                            { TOKEN(53); }
    "null"                             { TOKEN(54); }
    "("                                { TOKEN(55); }
    ")"                                { TOKEN(56); }
    "{"                                { TOKEN(57); }
    "}"                                { TOKEN(58); }
    "["                                { TOKEN(59); }
    "]"                                { TOKEN(60); }
    ";"                                { TOKEN(61); }
    ","                                { TOKEN(62); }
    "."                                { TOKEN(63); }
    "..."                              { TOKEN(64); }
    "@"                                { TOKEN(65); }
    "::"                               { TOKEN(66); }
    "="                                { TOKEN(67); }
    ">"                                { TOKEN(68); }
    "<"                                { TOKEN(69); }
    "!"                                { TOKEN(70); }
    "~"                                { TOKEN(71); }
    "?"                                { TOKEN(72); }
    ":"                                { TOKEN(73); }
    "->"                               { TOKEN(74); }
    "=="                               { TOKEN(75); }
    ">="                               { TOKEN(76); }
    "<="                               { TOKEN(77); }
    "!="                               { TOKEN(78); }
    "&&"                               { TOKEN(79); }
    "||"                               { TOKEN(80); }
    "++"                               { TOKEN(81); }
    "--"                               { TOKEN(82); }
    "+"                                { TOKEN(83); }
    "-"                                { TOKEN(84); }
    "*"                                { TOKEN(85); }
    "/"                                { TOKEN(86); }
    "&"                                { TOKEN(87); }
    "|"                                { TOKEN(88); }
    "^"                                { TOKEN(89); }
    "%"                                { TOKEN(90); }
    "<<"                               { TOKEN(91); }
    ">>"                               { TOKEN(92); }
    ">>>"                              { TOKEN(93); }
    "+="                               { TOKEN(94); }
    "-="                               { TOKEN(95); }
    "*="                               { TOKEN(96); }
    "/="                               { TOKEN(97); }
    "&="                               { TOKEN(98); }
    "|="                               { TOKEN(99); }
    "^="                               { TOKEN(100); }
    "%="                               { TOKEN(101); }
    "<<="                              { TOKEN(102); }
    ">>="                              { TOKEN(103); }
    ">>>="                             { TOKEN(104); }
    (letter|unicode)(letter|[0-9]|unicode)* { TOKEN(105); }
    integer                            { TOKEN(106); }
    integer [lL]                       { TOKEN(107); }
    (floating|digits)[fF]              { TOKEN(108); }
    floating [dD]?|digits [dD]         { TOKEN(109); }
    [']([^'\\\r\n\x00][\x80-\xBF]*|escape)['] { TOKEN(110); }
    ["]([^"\\\r\n\x00]|escape)*["]     { TOKEN(111); }
    ["]{3}[ \t\f]*[\r\n] blockpart*["]{3} { TOKEN(112); }
    [ \t\f\r\n]+                       { continue; }
    "//"[^\r\n\x00]*                   { continue; }
    "/*"([^*\x00]|"*"+[^*/\x00])*"*"+"/" { continue; }
    "/*"([^*\x00]|"*"+[^*/\x00])*"*"* { TOKEN(0); }
    [\x00] { return -1; }
    * { TOKEN(0); }
    */
  }
}

#define next() scan(&cursor)
#include "driver.h"
