// The rules of grammars/calc.lex for JFlex. Token kinds count from 1; 0 is an error.
%%
%public
%final
%unicode
%int

Letter = [a-zA-Z]
Digit  = [0-9]

%%

":="                               { return 1; }
"+"                                { return 2; }
"-"                                { return 3; }
"*"                                { return 4; }
"/"                                { return 5; }
"("                                { return 6; }
")"                                { return 7; }
{Letter} ({Letter} | {Digit})*     { return 8; }
{Digit}+ | {Digit}* ("." {Digit} | {Digit} ".") {Digit}* { return 9; }
[ \t\r\n]+                         { }
[^] { return 0; }
