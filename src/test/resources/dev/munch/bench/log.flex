// The rules of log.lex for JFlex.
%%
%public
%final
%unicode
%int

D    = [0-9]
Word = [a-zA-Z_$] [a-zA-Z0-9_$]*
Time = {D}{2} ":" {D}{2} ":" {D}{2} ("." {D}+)? ("Z" | [+\-] {D}{4})

%%

{D}{4} "-" {D}{2} "-" {D}{2} "T" {Time}          { return 1; }
"trace" | "debug" | "info" | "warning" | "error" { return 2; }
"0x" [0-9a-fA-F]+                  { return 3; }
{D}+ ("." {D}+)?                   { return 4; }
{Word} ([./] {Word})*              { return 5; }
\" [^\"\r\n]* \"                   { return 6; }
"["                                { return 7; }
"]"                                { return 8; }
\r? \n                             { return 9; }
[ \t]+                             { }
[^]                                { return 10; }
