%class Parsed
%cup Terminals
%antlr
%%
assign : ":="
intLiteral : [0-9]+
space : \s+ -> skip
