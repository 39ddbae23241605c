%%
%class ForCup
%cupsym Terminals
%cup
%ctorarg int first
%%
[0-9]+ { return new java_cup.runtime.Symbol(Terminals.INT_LITERAL, yytext()); }
