// The rules of grammars/sql.lex for JFlex. Token kinds count from 1; 0 is an error.
%%
%public
%final
%unicode
%int
%caseless
%xstate COMMENT

%{
  private int depth;

  /** The length of the open comment so far. */
  private int held;

  int tokenLength() { return yyatEOF() ? held : yylength(); }
%}

Digits     = [0-9]+
Hex        = [0-9a-fA-F]
Word       = [\p{XID_Start}_] \p{XID_Continue}*
Exact      = {Digits} ("." {Digits}?)? | "." {Digits}
Exponent   = "e" [+\-]? {Digits}
OpenString = ("n" | "u&")? ' ([^'] | '')*
OpenName   = "u&"? \" ([^\"] | \"\")*

%%

"all"                              { return 1; }
"alter"                            { return 2; }
"and"                              { return 3; }
"any"                              { return 4; }
"as"                               { return 5; }
"asc"                              { return 6; }
"between"                          { return 7; }
"by"                               { return 8; }
"case"                             { return 9; }
"cast"                             { return 10; }
"check"                            { return 11; }
"column"                           { return 12; }
"commit"                           { return 13; }
"constraint"                       { return 14; }
"create"                           { return 15; }
"cross"                            { return 16; }
"default"                          { return 17; }
"delete"                           { return 18; }
"desc"                             { return 19; }
"distinct"                         { return 20; }
"drop"                             { return 21; }
"else"                             { return 22; }
"end"                              { return 23; }
"escape"                           { return 24; }
"except"                           { return 25; }
"exists"                           { return 26; }
"false"                            { return 27; }
"fetch"                            { return 28; }
"foreign"                          { return 29; }
"from"                             { return 30; }
"full"                             { return 31; }
"grant"                            { return 32; }
"group"                            { return 33; }
"having"                           { return 34; }
"in"                               { return 35; }
"inner"                            { return 36; }
"insert"                           { return 37; }
"intersect"                        { return 38; }
"into"                             { return 39; }
"is"                               { return 40; }
"join"                             { return 41; }
"lateral"                          { return 42; }
"left"                             { return 43; }
"like"                             { return 44; }
"limit"                            { return 45; }
"natural"                          { return 46; }
"not"                              { return 47; }
"null"                             { return 48; }
"offset"                           { return 49; }
"on"                               { return 50; }
"or"                               { return 51; }
"order"                            { return 52; }
"outer"                            { return 53; }
"over"                             { return 54; }
"partition"                        { return 55; }
"primary"                          { return 56; }
"recursive"                        { return 57; }
"references"                       { return 58; }
"revoke"                           { return 59; }
"right"                            { return 60; }
"rollback"                         { return 61; }
"select"                           { return 62; }
"set"                              { return 63; }
"some"                             { return 64; }
"table"                            { return 65; }
"then"                             { return 66; }
"true"                             { return 67; }
"union"                            { return 68; }
"unique"                           { return 69; }
"update"                           { return 70; }
"using"                            { return 71; }
"values"                           { return 72; }
"when"                             { return 73; }
"where"                            { return 74; }
"window"                           { return 75; }
"with"                             { return 76; }
"("                                { return 77; }
")"                                { return 78; }
"["                                { return 79; }
"]"                                { return 80; }
","                                { return 81; }
";"                                { return 82; }
"."                                { return 83; }
":"                                { return 84; }
"::"                               { return 85; }
"="                                { return 86; }
"<>" | "!="                        { return 87; }
"<"                                { return 88; }
"<="                               { return 89; }
">"                                { return 90; }
">="                               { return 91; }
"+"                                { return 92; }
"-"                                { return 93; }
"*"                                { return 94; }
"/"                                { return 95; }
"%"                                { return 96; }
"||"                               { return 97; }
{Word}                             { return 98; }
{OpenName} \"                      { return 99; }
"?" | ":" {Word} | "$" {Digits}    { return 100; }
{Digits}                           { return 101; }
{Exact}                            { return 102; }
{Exact} {Exponent}                 { return 103; }
{OpenString} '                     { return 104; }
"x'" " "* ({Hex} " "* {Hex} " "*)* ' { return 105; }
{OpenString} | {OpenName}          { return 0; }
"x'" [^']* '?                      { return 0; }
{Exact} {Exponent}? {Word}         { return 0; }
\p{White_Space}+                   { }
"--" [^\r\n]*                      { }
"/*"                               { depth = 1; held = 2; yybegin(COMMENT); }
[^]                                { return 0; }

<COMMENT> {
  "/*"                             { depth++; held += 2; }
  "*/"                             { held += 2; if (--depth == 0) yybegin(YYINITIAL); }
  [^*/]+ | [*/]                    { held += yylength(); }
  <<EOF>>                          { yybegin(YYINITIAL); return 0; }
}
