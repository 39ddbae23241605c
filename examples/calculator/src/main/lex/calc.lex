// Tokens of the calculator language.
%package com.example.calc
%class   CalcScanner
%cursor

letter = [a-zA-Z]
digit  = [0-9]

%%

assign : ":="
plus   : "+"
minus  : "-"
times  : "*"
div    : "/"
lparen : "("
rparen : ")"
id     : {letter} ({letter} | {digit})*
number : {digit}+
       | {digit}* ("." {digit} | {digit} ".") {digit}*
space  : [ \t\r\n]+ -> skip
